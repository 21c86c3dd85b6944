//! What the command says on standard error about how it has taken a text.

use std::time::Duration;

use icm::{Algebra, Options, Order, text};

use crate::failure::remark;

/// How long the factoring for a remark may take. The command itself may need none.
const FACTORING_TIME: Duration = Duration::from_secs(2);

/// What a remark is about. A batch makes one on each topic.
#[derive(Clone, Copy, PartialEq)]
pub enum Topic {
    Variable,
    Root,
    Field,
    /// The basis of a ring of matrices.
    Basis,
}

pub type Remark<'a> = &'a dyn Fn(Topic, &str);

pub fn print(_: Topic, text: &str) {
    remark(text);
}

/// `ax^2 + 1` is a polynomial in `ax`, which its author may not have meant.
pub fn on_variable(polynomial: &str, remark: Remark) {
    if let Some(name) = text::doubtful_variable(polynomial) {
        remark(Topic::Variable, &format!("`{name}` is taken for the variable, and printed as x"));
    }
}

/// Answers are written in x, which `Z[2i]` does not mention.
pub fn on_root(algebra: &Algebra, remark: Remark) {
    if let Some(number) = algebra.root_description() {
        remark(Topic::Root, &format!("x stands for {number}, in {algebra}"));
    }
}

/// Whoever names a field probably means its maximal order, but gets Z[x].
pub fn on_field(order: &Order, options: &Options, remark: Remark) {
    if !order.algebra().is_named_as_field() {
        return;
    }
    let finding = match order.index(&options.clone().with_time_limit(FACTORING_TIME)) {
        Ok(index) if index.is_one() => return,
        Ok(index) => format!("has the index {index} in the maximal order"),
        Err(_) => "may not be the maximal order".into(),
    };
    remark(
        Topic::Field,
        &format!(
            "the field {} stands for Z[x], which {finding}; add --maximal for that order",
            order.algebra()
        ),
    );
}
