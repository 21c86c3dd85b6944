//! Which theorem describes the varieties of an isogeny class over F_q, where q = p^a (docs/methods/varieties.md,
//! "Scope").
//!
//! They are the torsion-free modules over Z[x, q/x] in two cases: if the Weil polynomial is ordinary (Deligne), or if
//! q = p and it has no real root (Centeleghe and Stix). Those modules are ideals if the polynomial is square-free, and
//! otherwise the order is taken modulo the product of its distinct factors. Any other square-free class is described by
//! Dieudonné lattices (Bergström, Karemaker and Marseglia).

use crate::arithmetic::Polynomial;
use crate::isogeny_classes::WeilPolynomial;
use crate::runtime::{Error, Result};

/// What stands for a variety.
pub(super) enum Description {
    IdealClasses,
    DieudonneLattices,
    Modules,
}

/// What keeps the varieties from being the modules over Z[x, q/x], as a clause about the isogeny class.
fn why_not_modules(weil: &WeilPolynomial) -> Option<&'static str> {
    if weil.is_ordinary() {
        return None;
    }
    if !weil.field.is_prime() {
        return Some("is neither ordinary nor over a prime field");
    }
    weil.has_real_root().then_some("has a real eigenvalue of Frobenius")
}

/// It refuses, with the cause, a polynomial that belongs to no variety or that none of the theorems covers.
pub(super) fn described(h: &Polynomial) -> Result<(WeilPolynomial, Description)> {
    let weil = WeilPolynomial::of_variety(h)?;
    let description = match (weil.is_square_free(), why_not_modules(&weil)) {
        (true, None) => Description::IdealClasses,
        (true, Some(_)) => Description::DieudonneLattices,
        (false, None) => Description::Modules,
        (false, Some(cause)) => {
            return Err(Error::BadInput(format!(
                "{} is not square-free, and its isogeny class {cause}. With a repeated factor, the varieties are \
                 classified only if the class is ordinary, or over a prime field without a real eigenvalue",
                h.abbreviated()
            )));
        }
    };
    Ok((weil, description))
}

/// It refuses, with the cause, a polynomial whose varieties are not the ideal classes of Z[x, q/x].
pub(super) fn with_ideal_classes(h: &Polynomial) -> Result<WeilPolynomial> {
    let (weil, description) = described(h)?;
    let name = h.abbreviated();
    match description {
        Description::IdealClasses => Ok(weil),
        // A square-free polynomial has no real root, so there is no other cause.
        Description::DieudonneLattices => Err(Error::BadInput(format!(
            "the isogeny class of {name} is neither ordinary nor over a prime field, so its varieties are not ideal \
             classes. `icm varieties` counts them"
        ))),
        Description::Modules => Err(Error::BadInput(format!(
            "{name} is not square-free, so its varieties are not ideal classes. They are modules of higher rank, which \
             `icm modules \"{h}\" --order \"x, {}/x\"` counts",
            weil.field.q
        ))),
    }
}
