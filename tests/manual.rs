//! The `console` examples of the README and the manual show what the command prints.
#![cfg(feature = "cli")]

use std::path::Path;
use std::process::Command;

#[test]
fn the_examples_are_true() {
    let folder = Path::new(env!("CARGO_BIN_EXE_icm")).parent().unwrap();
    let path = format!("{}:{}", folder.display(), std::env::var("PATH").unwrap());
    for page in ["README.md", "docs/manual.md", "docs/batch.md", "docs/varieties.md", "docs/labels.md"] {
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
