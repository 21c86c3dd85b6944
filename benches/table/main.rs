//! Prints the tables of `docs/performance.md`. A time is the CPU time of a whole `icm` process,
//! unless its table says otherwise.
//!
//! Arguments choose sections by name, as in `cargo bench --bench table -- growth`.

mod cancelling;
mod ideals;
mod matrices;
mod orders;
mod process;
mod proofs;
mod published;
mod varieties;

fn main() {
    let sections: &[(&str, fn())] = &[
        ("published", published::against_magma),
        ("threads", published::two_threads),
        ("lists", orders::costly_lists),
        ("costly", orders::costly_work),
        ("examples", orders::examples),
        ("reference", orders::reference),
        ("batch", orders::batch),
        ("growth", orders::growth),
        ("ideals", ideals::by_norm),
        ("conjugacy", matrices::example_8_4),
        ("class-group", matrices::with_class_group),
        ("general", matrices::general),
        ("multiplicities", matrices::multiplicities),
        ("finite-order", matrices::finite_order),
        ("proofs", proofs::proofs),
        ("classify", matrices::classify),
        ("varieties", varieties::varieties),
        ("isogeny-classes", varieties::isogeny_classes),
        ("isogenies", varieties::isogenies),
        ("cancelling", cancelling::delays),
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
