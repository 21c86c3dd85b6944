//! Copies the version of Cargo.toml into the bindings' files that must spell it out.
//!
//! These files are written by hand, but for one line each. A package states its own version to its host's
//! package manager, and refuses a library that is older than that.

use std::fs;
use std::path::Path;

use crate::Generated;

pub const VERSION: &str = env!("CARGO_PKG_VERSION");

struct Place {
    path: &'static str,
    /// How the one line starts that goes on with the version in double quotes.
    lead: &'static str,
}

const PLACES: [Place; 7] = [
    Place { path: "CITATION.cff", lead: "version: " },
    Place { path: "bindings/gap/PackageInfo.g", lead: "  Version := " },
    Place { path: "bindings/gap/src/library.c", lead: "#define OLDEST_LIBRARY " },
    Place { path: "bindings/julia/Project.toml", lead: "version = " },
    Place { path: "bindings/julia/src/library.jl", lead: "const OLDEST_LIBRARY = v" },
    Place { path: "bindings/sage/pyproject.toml", lead: "version = " },
    Place { path: "bindings/sage/src/icm/_library.py", lead: "VERSION = " },
];

pub fn copies(root: &Path) -> Vec<Generated> {
    let mut files = Vec::new();
    for Place { path, lead } in PLACES {
        let text = fs::read_to_string(root.join(path)).unwrap();
        let opening = format!("\n{lead}\"");
        assert_eq!(text.matches(&opening).count(), 1, "{path} must have one line that starts with {lead}");

        let (before, rest) = text.split_once(&opening).unwrap();
        let (_, after) = rest.split_once('"').unwrap();
        files.push(Generated { path, text: format!("{before}{opening}{VERSION}\"{after}") });
    }
    files
}
