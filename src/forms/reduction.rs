//! Reduction of binary forms of any discriminant D (Buchmann and Vollmer, *Binary Quadratic Forms*, chapters 5 and 6).
//!
//! If D is not a square, Gauss's step leads from every form to a *reduced* one, and from there round a cycle. Two forms
//! are equivalent under SL(2, Z) exactly when they reach the same cycle. For D < 0 that is the one reduced form of the
//! class, and perhaps one other form. If D is a square, each class has one reduced form, which a zero of the form
//! gives.

use super::form::BinaryForm;
use super::substitution::Substitution;
use crate::arithmetic::Integer;

/// So many steps take about as long as the alternative does, which is to compute the class group.
const STEPS: usize = 8192;

/// What reduction needs to know of a discriminant.
pub(super) struct Discriminant {
    pub kind: Kind,
    /// ⌊√D⌋, or 0 if D is negative.
    pub root: Integer,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    /// D < 0.
    Definite,
    /// D is positive, and not a square.
    Indefinite,
    /// D is a square, which may be 0.
    Split,
}

impl Discriminant {
    pub fn of(form: &BinaryForm) -> Discriminant {
        let value = form.discriminant();
        if value.is_negative() {
            return Discriminant { kind: Kind::Definite, root: Integer::ZERO };
        }
        let root = value.root(2);
        let kind = if &root * &root == value { Kind::Split } else { Kind::Indefinite };
        Discriminant { kind, root }
    }

    /// A cycle can have about √D members, so a walk round it is given up after this many steps.
    ///
    /// That never happens for the form of a matrix of determinant ±1. The matrix or its square is then an *automorph*,
    /// a substitution that keeps the form, and has an eigenvalue below D. The steps of one round multiply to the least
    /// automorph, and such products grow at least as the Fibonacci numbers do. So there are fewer than 3 log₂ √D steps.
    pub fn step_limit(&self) -> usize {
        STEPS + 3 * self.root.bits()
    }

    pub fn is_reduced(&self, form: &BinaryForm) -> bool {
        let BinaryForm { a, b, c } = form;
        let root = &self.root;
        let size = a.abs();
        match self.kind {
            Kind::Definite => {
                let is_normal = -&size < *b && *b <= size;
                is_normal && (size < c.abs() || (a == c && !b.is_negative()))
            }
            // |√D − 2|a|| < b < √D, where √D is no integer.
            Kind::Indefinite => b <= root && root - b < &size + &size && &size + &size <= root + b,
            Kind::Split => a.is_zero() && b == root && (root.is_zero() || (!c.is_negative() && c < root)),
        }
    }
}

/// A form f·P, with the P that leads to it from the form f at the start.
#[derive(Clone)]
pub(super) struct Transformed {
    pub form: BinaryForm,
    pub substitution: Substitution,
}

impl Transformed {
    /// A reduced form that is equivalent to this one under SL(2, Z).
    pub fn reduced(form: BinaryForm, discriminant: &Discriminant) -> Transformed {
        let mut transformed = Transformed { form, substitution: Substitution::IDENTITY };
        transformed.reduce(discriminant);
        transformed
    }

    /// A reduced form in the class of the mirror image of this reduced one. The determinant of P changes its sign.
    pub fn mirror_image(&self, discriminant: &Discriminant) -> Transformed {
        let Substitution { p, q, r, s } = self.substitution.clone();
        let substitution = Substitution { p, q: -q, r, s: -s };
        let mut image = Transformed { form: self.form.mirror_image(), substitution };
        image.reduce(discriminant);
        image
    }

    pub fn step(&mut self, discriminant: &Discriminant) {
        let t = self.form.step(&discriminant.root);
        let Substitution { p, q, r, s } = &mut self.substitution;
        for (left, right) in [(p, q), (r, s)] {
            let new_right = &*right * &t - &*left;
            *left = std::mem::replace(right, new_right);
        }
    }

    /// It needs no checkpoint: a long reduction has long integers, whose arithmetic has its own.
    fn reduce(&mut self, discriminant: &Discriminant) {
        while !discriminant.is_reduced(&self.form) {
            match discriminant.kind {
                Kind::Split => self.reduce_split(&discriminant.root),
                _ => self.step(discriminant),
            }
        }
    }

    /// Goes to (0, √D, c), with 0 ≤ c < √D unless D is 0. The first column of the change is a zero of the form.
    fn reduce_split(&mut self, root: &Integer) {
        let BinaryForm { a, b, c } = &self.form;
        // These two vectors lie on one line of zeros: that for which the new b is √D, and not −√D.
        let mut zero = [-(b + root), a + a];
        if zero.iter().all(Integer::is_zero) {
            zero = [c + c, root - b];
        }
        let [x, y] = zero;
        let (common, x_factor, y_factor) = x.bezout(&y);
        let mut change =
            Substitution { p: x.divided_by(&common), q: -y_factor, r: y.divided_by(&common), s: x_factor };

        // Taking the first column off the second takes √D off the value there.
        let mut last = self.form.at(&change.q, &change.s);
        if !root.is_zero() {
            let times = last.quotient(root);
            last -= &times * root;
            change.q -= &times * &change.p;
            change.s -= &times * &change.r;
        }
        self.form = BinaryForm { a: Integer::ZERO, b: root.clone(), c: last };
        self.substitution = &self.substitution * &change;
    }
}
