//! Runs the examples of each page from top to bottom, as a reader would.

use std::fs;
use std::path::Path;

use crate::page::Page;
use crate::shell::Shell;

/// A line that stands for any number of lines of output.
const ELLIPSIS: &str = "...";

#[test]
fn the_pages_show_what_the_commands_print() {
    let is_updating = std::env::var("INSTA_UPDATE").as_deref() == Ok("always");
    let mut faults = Vec::new();
    for page in Page::all().iter().filter(|page| page.code_blocks().next().is_some()) {
        let mut shell = Shell::new();
        let mut outdated = Vec::new();
        for block in page.code_blocks() {
            let (text, place) = (&page.text[block.range.clone()], page.place(block.range.start));
            match block.info.as_deref() {
                None => faults.extend(refused_commands(text, &mut shell).map(|fault| format!("{place}: {fault}"))),
                Some("console") => {
                    let current = replay(text, &mut shell);
                    if current != text {
                        outdated.push((place, block.range, current));
                    }
                }
                Some(info) => {
                    if let Some((_, name)) = info.split_once(" file=") {
                        shell.write(Path::new(name), text.as_bytes());
                    }
                }
            }
        }
        if !is_updating {
            faults.extend(outdated.iter().map(|(place, _, current)| format!("{place} should now read:\n{current}")));
        } else if !outdated.is_empty() {
            let mut text = page.text.clone();
            for (_, range, current) in outdated.into_iter().rev() {
                text.replace_range(range, &current);
            }
            fs::write(&page.path, text).unwrap();
        }
    }
    assert!(faults.is_empty(), "{}\nINSTA_UPDATE=always rewrites the output in the pages.", faults.join("\n"));
}

/// Runs the commands of an indented block, which shows no output, and gives those that end in exit status 2.
fn refused_commands(block: &str, shell: &mut Shell) -> impl Iterator<Item = String> {
    let waits = |line: &str| line.starts_with("partcode serve") || line.contains("--interactive");
    let commands = block.lines().map(str::trim).filter(move |line| line.starts_with("partcode ") && !waits(line));
    commands.filter_map(|line| {
        let printed = shell.run(line);
        (shell.status == 2).then(|| format!("`{line}` is refused:\n{printed}"))
    })
}

/// A `console` block with what each of its commands prints today.
fn replay(block: &str, shell: &mut Shell) -> String {
    let lines: Vec<_> = block.lines().collect();
    let mut current = String::new();
    for step in lines.chunk_by(|_, next| !next.starts_with("$ ")) {
        let (typed, shown) = step.split_at(1 + step.iter().take_while(|line| line.ends_with('\\')).count());
        let typed_text = typed.join("\n").replace("\\\n", "");
        let command = typed_text.strip_prefix("$ ").unwrap_or_else(|| panic!("`{typed_text}` should begin with `$ `"));
        let printed = shell.run(command);
        let is_refused = command.contains("partcode ") && shell.status == 2;
        assert!(
            !is_refused || block.contains("$ echo $?"),
            "`{command}` is refused; if that is meant, add `$ echo $?`:\n{printed}"
        );
        let printed: Vec<_> = printed.trim_end().lines().map(str::trim_end).collect();
        for line in [typed, &refreshed(shown, &printed)].concat() {
            current.extend([line, "\n"]);
        }
    }
    current
}

/// The output to show in place of `shown`. If that was shortened and is no longer true, as many lines are taken from the top.
fn refreshed<'a>(shown: &[&'a str], printed: &[&'a str]) -> Vec<&'a str> {
    if agrees(shown, printed) {
        shown.to_vec()
    } else if shown.contains(&ELLIPSIS) && shown.len() < printed.len() {
        [&printed[..shown.len() - 1], &[ELLIPSIS]].concat()
    } else {
        printed.to_vec()
    }
}

fn agrees(shown: &[&str], printed: &[&str]) -> bool {
    match shown {
        [] => printed.is_empty(),
        [ELLIPSIS, rest @ ..] => (1..=printed.len()).any(|skipped| agrees(rest, &printed[skipped..])),
        [line, rest @ ..] => printed.first() == Some(line) && agrees(rest, &printed[1..]),
    }
}

#[test]
fn shortened_output_is_kept_only_while_it_is_true() {
    let printed = ["a", "b", "c", "d"];
    assert_eq!(refreshed(&["a", "...", "d"], &printed), ["a", "...", "d"]);
    assert_eq!(refreshed(&["a", "...", "c"], &printed), ["a", "b", "..."]);
    assert_eq!(refreshed(&["x", "..."], &printed), ["a", "..."]);
    assert_eq!(refreshed(&["a", "b"], &printed), printed);
}
