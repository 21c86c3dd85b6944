//! The `console` examples of the README and the manual show what the command prints, and the pages on the
//! methods keep up with the files.
#![cfg(feature = "cli")]

use std::path::Path;
use std::process::Command;

#[test]
fn the_examples_are_true() {
    let folder = Path::new(env!("CARGO_BIN_EXE_icm")).parent().unwrap();
    let path = format!("{}:{}", folder.display(), std::env::var("PATH").unwrap());
    for page in [
        "README.md",
        "docs/tutorial.md",
        "docs/conjugacy.md",
        "docs/orders.md",
        "docs/input.md",
        "docs/batch.md",
        "docs/varieties.md",
        "docs/isogenies.md",
        "docs/labels.md",
    ] {
        let text = std::fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join(page)).unwrap();
        let blocks = text
            .split("```console\n")
            .skip(1)
            .map(|rest| format!("\n{}", rest.split("\n```").next().unwrap()));
        let examples: Vec<String> = blocks
            .flat_map(|block| block.split("\n$ ").skip(1).map(String::from).collect::<Vec<_>>())
            .collect();
        assert!(!examples.is_empty(), "{page}");
        for (line, shown) in examples.iter().map(|example| example.split_once('\n').unwrap_or((example, "")))
        {
            let printed = Command::new("sh")
                .args(["-c", line])
                .env("PATH", &path)
                .current_dir(env!("CARGO_TARGET_TMPDIR"))
                .output()
                .unwrap()
                .stdout;
            assert_eq!(String::from_utf8(printed).unwrap().trim_end(), shown, "{page}: {line}");
        }
    }
}

/// The name by which a link points to a heading.
fn anchor(heading: &str) -> String {
    let words = heading.trim_start_matches('#').trim().to_lowercase().replace(' ', "-");
    words.chars().filter(|&symbol| symbol.is_alphanumeric() || symbol == '-').collect()
}

#[test]
fn the_links_lead_somewhere() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let files = ["docs", "docs/methods"].iter().flat_map(|folder| root.join(folder).read_dir().unwrap());
    let pages =
        files.map(|file| file.unwrap().path()).filter(|path| path.extension().is_some_and(|end| end == "md"));
    for page in pages.chain([root.join("README.md")]) {
        let text = std::fs::read_to_string(&page).unwrap();
        // Code has `](` too.
        let prose = String::from_iter(text.split('`').step_by(2));
        for link in prose.split("](").skip(1).filter_map(|rest| Some(rest.split_once(')')?.0)) {
            let (file, heading) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() { page.clone() } else { page.with_file_name(file) };
            assert!(target.exists(), "{page:?} links to {link}");
            if !heading.is_empty() {
                let target = std::fs::read_to_string(target).unwrap();
                let mut headings = target.lines().filter(|line| line.starts_with('#'));
                assert!(headings.any(|line| anchor(line) == heading), "{page:?} links to {link}");
            }
        }
    }
}

#[test]
fn the_picture_of_the_overorders_is_current() {
    let output =
        Command::new(env!("CARGO_BIN_EXE_icm")).args(["overorders", "x^3 - 80", "--dot"]).output().unwrap();
    let dot = String::from_utf8(output.stdout).unwrap();
    let picture = include_str!("../docs/overorders.svg").replace("&#45;&gt;", " -> ");
    let edges = Vec::from_iter(dot.lines().filter(|line| line.contains("->")));
    assert_eq!(edges.len(), picture.matches("class=\"edge\"").count());
    for line in dot.lines().filter(|line| line.contains("label")) {
        let (name, label) = line.trim().split_once(" [").unwrap();
        let drawn =
            picture.split_once(&format!("<title>{name}</title>")).unwrap().1.split_once("</text>").unwrap().0;
        assert!(drawn.ends_with(label.split('"').nth(1).unwrap()), "{line}");
    }
}

/// The Rust files in a folder under `src` and in its subfolders, by their paths from `src`.
fn sources(folder: &str) -> Vec<String> {
    let mut files = Vec::new();
    for entry in std::fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(folder)).unwrap() {
        let path = format!("{folder}/{}", entry.unwrap().file_name().to_str().unwrap());
        if path.ends_with(".rs") { files.push(path) } else { files.extend(sources(&path)) }
    }
    files
}

#[test]
fn the_methods_name_each_file_of_the_mathematics_and_no_other() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let pages: [(&str, &str, &[&str]); 7] = [
        ("monoid", "", &["picard", "labels"]),
        ("orders", "", &["quotients", "sublattices"]),
        ("conjugacy", "", &["forms", "modules", "conjugacy"]),
        ("proofs", "", &["proofs"]),
        ("varieties", "varieties/", &["varieties"]),
        ("isogenies", "varieties/", &[]),
        ("isogeny-classes", "", &["isogeny_classes", "local/dieudonne"]),
    ];
    let mut named = Vec::new();
    for (page, prefix, _) in pages {
        let text = std::fs::read_to_string(root.join(format!("docs/methods/{page}.md"))).unwrap();
        for name in text.split('`').filter(|name| name.ends_with(".rs")) {
            let file = format!("{prefix}{name}");
            assert!(root.join("src").join(&file).exists(), "{page} names {file}");
            named.push(file);
        }
    }
    for file in pages.iter().flat_map(|(_, _, folders)| *folders).flat_map(|folder| sources(folder)) {
        let has_no_method = file.ends_with("/mod.rs") || file.ends_with("/samples.rs");
        assert!(has_no_method || named.contains(&file), "no page names {file}");
    }
}
