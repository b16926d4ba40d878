//! Makes the files that the benchmark reads, the same on every run.

use std::fs;
use std::path::PathBuf;

use fastrand::Rng;
use partcode::{Catalog, Verdict};
use tempfile::TempDir;

const HEADER: &str = "Item,Part number,Description,Qty";

pub struct Inputs {
    folder: TempDir,
    /// Every standard carrier.
    carriers: Vec<String>,
}

impl Inputs {
    pub fn new(catalog: &Catalog) -> Self {
        let listed = |scheme| catalog.list(scheme, &[]).expect("the scheme exists").map(|listed| listed.code);
        let carriers = ["mcm", "mch", "tch"].into_iter().flat_map(listed).collect();
        Self { folder: TempDir::new().expect("there is a temporary folder"), carriers }
    }

    fn write(&self, name: &str, lines: impl Iterator<Item = String>) -> PathBuf {
        let path = self.folder.path().join(name);
        fs::write(&path, lines.map(|line| line + "\n").collect::<String>()).expect("the folder is writable");
        path
    }

    pub fn known_codes(&self) -> PathBuf {
        self.write("known.txt", self.carriers.iter().cloned())
    }

    /// Carriers at random, one in fifty with a stroke at random.
    fn carrier_stream(&self) -> impl Iterator<Item = String> {
        let mut rng = Rng::with_seed(1);
        std::iter::repeat_with(move || {
            let code = &self.carriers[rng.usize(..self.carriers.len())];
            if rng.u8(..50) == 0 { format!("{}{:03}{}", &code[..5], rng.u16(..1000), &code[8..]) } else { code.clone() }
        })
    }

    pub fn repeating_codes(&self, count: usize) -> PathBuf {
        self.write("repeating.txt", self.carrier_stream().take(count))
    }

    /// Standard guides and screws of every length, shuffled. One in fifty has a preload that it is not made with.
    fn distinct_stream(catalog: &Catalog, count: usize) -> impl Iterator<Item = String> {
        let mut codes = Vec::new();
        for length in 600..4000 {
            for model in
                ["20VN", "20FN", "25VN", "25FN", "25VE", "30VN", "30FN", "35VN", "35FN", "35VE", "45VL", "45FL"]
            {
                let classes = ["N-Z0", "N-Z1", "H-Z0", "H-Z1", "H-Z2", "P-Z1", "P-Z2", "P-Z3"];
                codes.extend(
                    (1..=4).flat_map(|blocks| classes.map(|class| format!("TRH{model}-{blocks}-{length}-{class}"))),
                );
            }
            for nut in ["01605", "02005", "02505", "02510", "03205", "03210", "04005", "04010"] {
                codes.extend(["P0", "P1"].map(|preload| format!("SFNUR{nut}T4DFC7-{length}-{preload}")));
            }
        }
        codes.retain(|code| catalog.check(code).verdict == Verdict::Valid);
        Rng::with_seed(2).shuffle(&mut codes);
        assert!(codes.len() >= count);
        let spoiled = |(index, code): (usize, String)| match index % 50 {
            0 if code.starts_with("TR") => format!("{}N-Z3", &code[..code.len() - 4]),
            0 => format!("{}P4", &code[..code.len() - 2]),
            _ => code,
        };
        codes.into_iter().take(count).enumerate().map(spoiled)
    }

    pub fn distinct_codes(&self, catalog: &Catalog, count: usize) -> PathBuf {
        self.write("distinct.txt", Self::distinct_stream(catalog, count))
    }

    /// Every fifth row is a carrier, and the others are screws.
    pub fn part_list(&self, rows: usize) -> PathBuf {
        let part = |(index, code): (usize, String)| {
            if index % 5 == 0 { code } else { format!("ISO 4762 M{}x{}", 3 + index % 9, 8 + index % 70) }
        };
        self.write_list(&format!("{rows}.csv"), self.carrier_stream().take(rows).enumerate().map(part))
    }

    pub fn list_of_distinct_codes(&self, catalog: &Catalog, rows: usize) -> PathBuf {
        self.write_list("distinct.csv", Self::distinct_stream(catalog, rows))
    }

    /// As [`list_of_distinct_codes`](Self::list_of_distinct_codes), with a description of its own in each row.
    pub fn described_list(&self, catalog: &Catalog, rows: usize) -> PathBuf {
        let rows = (1..).zip(Self::distinct_stream(catalog, rows)).map(|(item, code)| {
            let kind = if code.starts_with("TR") { "Linear guide" } else { "Ball screw" };
            format!("{item},{code},{kind} for machine {item},2")
        });
        self.write("described.csv", [HEADER.to_owned()].into_iter().chain(rows))
    }

    fn write_list(&self, name: &str, parts: impl Iterator<Item = String>) -> PathBuf {
        let rows = (1..).zip(parts).map(|(item, part)| format!("{item},{part},Bought-in part,2"));
        self.write(name, [HEADER.to_owned()].into_iter().chain(rows))
    }

    /// So many bodies, each with a sensor unit and its rail. The more bodies, the more different ones.
    pub fn machine(&self, catalog: &Catalog, bodies: usize) -> PathBuf {
        let axis = |body: &String| {
            let fits = catalog.explain(body).fits;
            let part = |role| {
                fits.iter()
                    .find(|part| part.role == role && part.verdict == Verdict::Valid)
                    .map(|part| part.code.clone())
            };
            let codes = [Some(body.clone()), part("sensor"), part("sensor-rail")];
            codes.into_iter().flatten().map(|code| format!("{code},1")).collect::<Vec<_>>().join("\n")
        };
        let mut kinds: Vec<_> = self.carriers.iter().map(axis).collect();
        Rng::with_seed(3).shuffle(&mut kinds);
        kinds.truncate(bodies / 100);
        let axes = kinds.iter().cloned().cycle().take(bodies);
        self.write(&format!("machine-{bodies}.csv"), ["Part number,Qty".to_owned()].into_iter().chain(axes))
    }
}
