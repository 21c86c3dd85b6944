//! The `icm` command: conversion between text and the library, and no mathematics.

mod allocator;
mod arguments;
mod batch;
mod classify;
mod commands;
mod failure;
mod input;
mod output;
mod remarks;
mod session;

use arguments::{Arguments, Command};
use commands::{conjugate, ideals, isogenies, isogeny_classes, matrices, orders, varieties};
use session::Session;

fn main() {
    let Arguments { command, settings } = Arguments::read();
    let session = Session::new(settings);
    let outcome = match &command {
        Command::Monoid(arguments) => orders::monoid(&session, arguments),
        Command::Overorders(arguments) => orders::overorders(&session, arguments),
        Command::Weak(arguments) => orders::weak(&session, arguments),
        Command::Picard(arguments) => orders::picard(&session, arguments),
        Command::Units(arguments) => orders::units(&session, arguments),
        Command::Primes(arguments) => ideals::primes(&session, arguments),
        Command::Ideal(arguments) => ideals::ideal(&session, arguments),
        Command::Ideals(arguments) => ideals::ideals(&session, arguments),
        Command::Centralizer(arguments) => matrices::centralizer(&session, arguments),
        Command::Varieties(arguments) => varieties::varieties(&session, arguments),
        Command::Isogenies(arguments) => isogenies::isogenies(&session, arguments),
        Command::IsogenyClasses(arguments) => isogeny_classes::isogeny_classes(&session, arguments),
        Command::Modules(arguments) => matrices::modules(&session, arguments),
        Command::Matrices(arguments) => matrices::matrices(&session, arguments),
        Command::Conjugate(arguments) => conjugate::conjugate(&session, arguments),
        Command::Classify(arguments) => classify::run(&session, arguments),
        Command::Batch(arguments) => batch::run(&session, arguments),
    };
    session.progress.hide();
    failure::exit(outcome)
}
