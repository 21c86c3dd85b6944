//! Prints the tables of `docs/performance.md`. Every time is that of a whole `icm` process.
//!
//! Arguments choose sections by name, as in `cargo bench --bench table -- growth`.

#[path = "../../tests/common/mod.rs"]
mod common;
mod gain;
mod matrices;
mod orders;
mod process;
mod published;
mod random;

fn main() {
    let sections: [(&str, fn()); 11] = [
        ("published", published::against_magma),
        ("threads", published::two_threads),
        ("random", random::other_orders),
        ("lists", orders::costly_lists),
        ("examples", orders::examples),
        ("reference", orders::reference),
        ("batch", orders::batch),
        ("memory", orders::memory),
        ("growth", orders::growth),
        ("conjugacy", matrices::example_8_4),
        ("class-group", matrices::with_class_group),
    ];
    let chosen: Vec<String> =
        std::env::args().skip(1).filter(|argument| !argument.starts_with('-')).collect();
    for (name, section) in
        sections.iter().filter(|(name, _)| chosen.is_empty() || chosen.iter().any(|choice| choice == name))
    {
        println!("\n## {name}\n");
        section();
    }
}
