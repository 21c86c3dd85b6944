//! The C ABI: conversion only. `include/icm.h` is generated from this module, and the conventions are
//! stated at its top (see `cbindgen.toml`).
//!
//! A handle is a `Box` of the Rust type, and a pointer that may be NULL is an `Option` of a reference,
//! or one of the two aliases in `boundary`.
//!
//! Where a caller may pass NULL, the function's comment says "`name` may be NULL". The manifest of the ABI,
//! and so the bindings and the tests, take it from those words.

mod base_extensions;
mod boundary;
mod classification;
mod conjugacy;
mod elements;
mod homomorphisms;
mod ideals;
mod isogenies;
mod isogeny_classes;
mod isogeny_graphs;
mod isogeny_lists;
mod iterators;
mod labels;
mod matrix_classes;
mod modules;
mod monoids;
mod numbers;
mod options;
mod order_ideals;
mod orders;
mod picard;
mod polarized_ideals;
mod primes;
mod quotients;
mod ray_classes;
mod reasons;
mod shared_options;
mod sublattices;
mod units;
mod varieties;
mod variety_counts;
mod weak;
