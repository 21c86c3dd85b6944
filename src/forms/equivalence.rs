//! Whether two binary forms are equivalent under SL(2, Z) or GL(2, Z), and by which substitution.
//!
//! Both are reduced, and each is then looked for on the cycle of the other (`reduction.rs`). If the mirror image of one
//! is found instead, the substitution has the determinant −1.

use super::form::BinaryForm;
use super::reduction::{Discriminant, Kind, Transformed};
use super::substitution::Substitution;
use crate::arithmetic::{Group, Integer};
use crate::runtime::checkpoint;

/// Reduction may end a step or two from the best place on the cycle. So after two forms have met, the walk goes on for
/// this many steps, in case it finds a smaller substitution.
const FURTHER_STEPS: usize = 2;

/// How two forms f and g are related.
pub(crate) enum Equivalence {
    /// g·U = f, for this U in the group.
    Equivalent(Substitution),
    /// The group is SL(2, Z), and each such U has the determinant −1.
    OnlyImproper,
    Inequivalent,
}

/// The relation between two forms with one discriminant, unless their cycles are too long to tell.
pub(crate) fn equivalence(group: Group, f: &BinaryForm, g: &BinaryForm) -> Option<Equivalence> {
    let discriminant = Discriminant::of(f);
    let f = Transformed::reduced(f.clone(), &discriminant);
    let g = Transformed::reduced(g.clone(), &discriminant);

    let mut found = Found { group, discriminant: &discriminant, shortest: None, has_met_improper: false };
    if discriminant.kind == Kind::Split {
        found.compare(&f, &g);
    } else {
        found.walk(&f, &g)?;
    }
    Some(match found.shortest {
        Some(substitution) => Equivalence::Equivalent(substitution),
        None if found.has_met_improper => Equivalence::OnlyImproper,
        None => Equivalence::Inequivalent,
    })
}

/// What is known so far of the U with g·U = f.
struct Found<'a> {
    group: Group,
    discriminant: &'a Discriminant,
    /// The shortest of those in the group that were met.
    shortest: Option<Substitution>,
    /// Whether one outside the group was met.
    has_met_improper: bool,
}

impl Found<'_> {
    /// Takes note if a form on the cycle of f equals one on that of g, or its mirror image does.
    fn compare(&mut self, f: &Transformed, g: &Transformed) {
        if f.form == g.form {
            self.offer(f, g);
        }
        let mirrored = f.mirror_image(self.discriminant);
        if mirrored.form == g.form {
            match self.group {
                Group::General => self.offer(&mirrored, g),
                Group::Special => self.has_met_improper = true,
            }
        }
    }

    /// From f·P = g·Q follows U = ±QP⁻¹.
    fn offer(&mut self, f: &Transformed, g: &Transformed) {
        let inverse = f.substitution.adjugate();
        let mut candidate = &g.substitution * &inverse;
        if self.discriminant.kind == Kind::Split && self.discriminant.root.is_zero() {
            // The reduced form is cy², which every [1, k; 0, 1] keeps. So Q [1, k; 0, 1] P⁻¹ serves too.
            // These lie on a line, and k gives its point nearest to 0.
            let shear = |k: Integer| Substitution { q: k, ..Substitution::IDENTITY };
            let nilpotent = Substitution { p: Integer::ZERO, s: Integer::ZERO, ..shear(Integer::ONE) };
            let direction = &(&g.substitution * &nilpotent) * &inverse;
            let k =
                -candidate.inner_product(&direction).nearest_quotient(&direction.inner_product(&direction));
            candidate = &(&g.substitution * &shear(k)) * &inverse;
        }

        let size = |substitution: &Substitution| substitution.inner_product(substitution);
        if self.shortest.as_ref().is_none_or(|shortest| size(&candidate) < size(shortest)) {
            self.shortest = Some(candidate);
        }
    }

    /// Walks from each of two reduced forms in search of the other, so that the shorter way round is found. The result
    /// is `None` if the walk is given up.
    fn walk(&mut self, f: &Transformed, g: &Transformed) -> Option<()> {
        let discriminant = self.discriminant;
        // The substitutions grow with each step, so they are computed only when the forms meet.
        let after = |start: &Transformed, steps: usize| {
            let mut moved = start.clone();
            (0..steps).for_each(|_| moved.step(discriminant));
            moved
        };
        let meet =
            |first: &BinaryForm, second: &BinaryForm| first == second || first.is_mirror_image_of(second);

        let mut from_f = f.form.clone();
        let mut from_g = g.form.clone();
        let mut last_step = None;
        for steps in 0..=discriminant.step_limit() {
            if meet(&from_f, &g.form) {
                self.compare(&after(f, steps), g);
            }
            if steps > 0 && meet(&from_g, &f.form) {
                self.compare(f, &after(g, steps));
            }
            if self.shortest.is_some() && steps == *last_step.get_or_insert(steps + FURTHER_STEPS) {
                return Some(());
            }
            let has_closed = steps > 0 && (from_f == f.form || from_g == g.form);
            if has_closed {
                return Some(());
            }
            checkpoint();
            from_f.step(&discriminant.root);
            from_g.step(&discriminant.root);
        }
        self.shortest.is_some().then_some(())
    }
}
