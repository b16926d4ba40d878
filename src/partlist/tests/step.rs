//! STEP assemblies.

use super::{assert_refused, items, places, read, rules, texts};

fn step(data: &str) -> String {
    format!("ISO-10303-21;\nHEADER;\nFILE_NAME('a;b');\nENDSEC;\nDATA;\n{data}ENDSEC;\nEND-ISO-10303-21;\n")
}

/// A product whose definition is `#{id}2`.
fn product(id: usize, name: &str) -> String {
    format!(
        "#{id}0=PRODUCT('{name}','{name}',$,(#1));\n#{id}1 = PRODUCT_DEFINITION_FORMATION ( '', '', #{id}0 ) ;\n\
         /* it's; a comment */ #{id}2=PRODUCT_DEFINITION('design','',\n#{id}1,#2);\n"
    )
}

fn uses(parent: usize, child: usize, times: usize) -> String {
    let usage = |time| {
        format!("#9{parent:03}{child:03}{time}=NEXT_ASSEMBLY_USAGE_OCCURRENCE('','','',#{parent}2,#{child}2,$);\n")
    };
    (0..times).map(usage).collect()
}

#[test]
fn occurrences_are_multiplied_through_every_level() {
    let products = product(1, "machine") + &product(2, "axis") + &product(3, "block");
    let document = read(step(&(products + &uses(1, 2, 4) + &uses(2, 3, 4) + &uses(1, 3, 1))));
    assert_eq!(items(&document), ["machine x1", "axis x4", "block x17"]);
    assert_eq!(places(&document)[1], "entity #20, line 10");
}

#[test]
fn a_usage_may_state_its_quantity() {
    let measure = "#7=MEASURE_WITH_UNIT(COUNT_MEASURE(6.),#3);\n";
    for usage in [
        "#8=QUANTIFIED_ASSEMBLY_COMPONENT_USAGE('','','',#12,#22,$,#7);\n",
        "#8=(ASSEMBLY_COMPONENT_USAGE($) NEXT_ASSEMBLY_USAGE_OCCURRENCE()
         PRODUCT_DEFINITION_RELATIONSHIP('','','',#12,#22)
         PRODUCT_DEFINITION_USAGE() QUANTIFIED_ASSEMBLY_COMPONENT_USAGE(#7));\n",
    ] {
        assert_eq!(
            items(&read(step(&(product(1, "axis") + &product(2, "nut") + measure + usage)))),
            ["axis x1", "nut x6"]
        );
    }
}

#[test]
fn strings_are_unwrapped_and_unescaped() {
    let document = read(step("#1=PRODUCT('PN-\r\n1, it''s','\\X2\\5BFC8F68\\X0\\ F\\X\\FChrung \\S\\D','a\\b',());\n"));
    assert_eq!(texts(&document)[4..7], ["PN-1, it's", "导轨 Führung Ä", "a\\b"]);
    let document = read(encoding_rs::GBK.encode(&step(&product(1, "直线导轨滑块"))).0);
    assert_eq!((items(&document), rules(&document)), (vec!["直线导轨滑块 x1".into()], vec!["encoding-guessed"]));
}

#[test]
fn broken_structures_are_refused() {
    let chain = |length| (1..=length).map(|id| product(id, "part") + &uses(id, id + 1, 2)).collect::<String>();
    assert_refused(step(&(chain(2) + &product(3, "part") + &uses(3, 2, 1))), "contains itself");
    assert_refused(step(&(chain(120) + &product(121, "part"))), "nested more than 100 deep");
    assert_refused(step(&chain(1)), "uses #22, which leads to no product");
    assert_refused(step("#1=CARTESIAN_POINT('',(0.,0.,0.));\n"), "holds no text");
}

#[test]
fn a_line_may_end_anywhere() {
    let file = step(&(product(1, "axis") + &product(2, "nut") + &uses(1, 2, 3))).replace("/* it's; a comment */", "");
    for width in 5..40 {
        let lines: Vec<_> = file.as_bytes()[14..].chunks(width).collect();
        assert_eq!(
            items(&read([&file.as_bytes()[..14], &lines.join(&b"\r\n"[..])].concat())),
            ["axis x1", "nut x3"],
            "{width}"
        );
    }
}

#[test]
fn a_model_in_another_file_is_reported_and_a_data_sheet_is_not() {
    let with = |entity: &str| rules(&read(step(&(product(1, "axis") + entity))));
    assert_eq!(with("#5=DOCUMENT_FILE('sub.STP','',$,#4,'',$);"), ["reference-not-read"]);
    assert_eq!(with(&format!("#22=<sub.stp#top>;{}", uses(1, 2, 1))), ["reference-not-read"]);
    assert_eq!(with("#5=DOCUMENT_FILE('axis.pdf','',$,#4,'',$);"), [""; 0]);
}

#[test]
fn alternates_substitutes_and_older_versions_are_not_counted() {
    let base = product(1, "axis") + &product(2, "nut") + &product(3, "other") + &uses(1, 2, 2);
    let newer = "#18=PRODUCT_DEFINITION_FORMATION('B','',#10);#19=PRODUCT_DEFINITION('','',#18,#2);\
                 #5=NEXT_ASSEMBLY_USAGE_OCCURRENCE('','','',#19,#32,$);";
    for (more, counts) in [
        ("#5=ALTERNATE_PRODUCT_RELATIONSHIP('','',#30,#20,'');".to_owned(), ["nut x2", "other x0"]),
        (uses(1, 3, 1) + "#5=ASSEMBLY_COMPONENT_USAGE_SUBSTITUTE('','',#90010020,#90010030);", ["nut x2", "other x0"]),
        (newer.to_owned(), ["nut x0", "other x1"]),
    ] {
        assert_eq!(items(&read(step(&(base.clone() + &more))))[1..], counts, "{more}");
    }
}

#[test]
fn a_packed_file_is_read() {
    use std::io::Write;

    let file = step(&product(1, "axis"));
    let gzip = |content: &[u8]| {
        let mut packer = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
        packer.write_all(content).unwrap();
        packer.finish().unwrap()
    };
    let mut zip = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    zip.start_file("axis.stp", zip::write::SimpleFileOptions::default()).unwrap();
    zip.write_all(file.as_bytes()).unwrap();
    for packed in [gzip(file.as_bytes()), zip.finish().unwrap().into_inner()] {
        assert_eq!(items(&read(packed)), ["axis x1"]);
    }
    assert_refused(gzip(b"Part,Qty\n"), "holds no STEP model");
}
