//! One form that names each class of binary forms: the least on the cycle to which the class reduces (`reduction.rs`).
//!
//! Under GL(2, Z) the mirror image of the cycle counts too. For a square discriminant the one reduced form stands for
//! it.

use super::form::BinaryForm;
use super::reduction::{Discriminant, Kind, Transformed};
use crate::arithmetic::Group;
use crate::runtime::checkpoint;

/// With ⌊√D⌋ below this, the walk round an indefinite cycle stays within 32 bits.
const WORD_ROOT: i64 = 1 << 29;

/// It is `None` if the cycle is too long. That too depends on the class alone.
pub(crate) fn canonical_form(group: Group, form: BinaryForm) -> Option<BinaryForm> {
    let discriminant = Discriminant::of(&form);
    let start = Transformed::reduced(form, &discriminant);
    match discriminant.kind {
        Kind::Split if group == Group::Special => Some(start.form),
        Kind::Split => Some(start.mirror_image(&discriminant).form.min(start.form)),
        Kind::Indefinite if discriminant.root < WORD_ROOT.into() => {
            least_in_words(group, &start.form, &discriminant)
        }
        _ => least_in_cycle(group, &start.form, &discriminant),
    }
}

fn least_in_cycle(group: Group, start: &BinaryForm, discriminant: &Discriminant) -> Option<BinaryForm> {
    let mut form = start.clone();
    let mut least = start.clone();
    for _ in 0..discriminant.step_limit() {
        checkpoint();
        form.step(&discriminant.root);
        least = least.min(form.clone());
        if group == Group::General {
            least = least.min(form.mirror_image());
        }
        if form == *start {
            return Some(least);
        }
    }
    None
}

/// The same for an indefinite form, with the step of `form.rs` written out. On its cycle ac < 0, and |a|, b and |c| are
/// at most ⌊√D⌋. No value here passes twice that: 2ct is the sum of two b, and t · difference a difference of a and c.
fn least_in_words(group: Group, start: &BinaryForm, discriminant: &Discriminant) -> Option<BinaryForm> {
    let [root, first @ ..] = [&discriminant.root, &start.a, &start.b, &start.c].map(|integer| {
        integer.to_i64().and_then(|word| i32::try_from(word).ok()).expect("it is at most the root")
    });
    let [mut a, mut b, mut c] = first;
    let mut least = first;
    for _ in 0..discriminant.step_limit() {
        // The division rounds towards 0, so t has the sign of c.
        let t = (root + b) / (2 * c);
        let difference = c * t - b;
        b = c * t + difference;
        a += t * difference;
        std::mem::swap(&mut a, &mut c);

        // Of a form and its mirror image, the one with a < 0 is less.
        let is_mirrored = group == Group::General && a > 0;
        least = least.min(if is_mirrored { [-a, b, -c] } else { [a, b, c] });
        if [a, b, c] == first {
            let [a, b, c] = least.map(Into::into);
            return Some(BinaryForm { a, b, c });
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::Random;

    #[test]
    fn words_agree_with_the_plain_walk() {
        let mut random = Random::new(1);
        let mut forms = Vec::new();
        for bits in (1..28).cycle().take(400) {
            let [a, b, c] = [(); 3].map(|()| random.signed(1 << bits));
            forms.push(BinaryForm { a, b, c });
        }
        // Short cycles at the end of the range.
        for c in [-1, 1, -2, 2] {
            forms.push(BinaryForm { a: 1.into(), b: (WORD_ROOT - 1).into(), c: c.into() });
        }

        let mut outcomes = [0, 0];
        for form in forms {
            let discriminant = Discriminant::of(&form);
            if discriminant.kind != Kind::Indefinite {
                continue;
            }
            let start = Transformed::reduced(form, &discriminant).form;
            for group in [Group::General, Group::Special] {
                let least = least_in_words(group, &start, &discriminant);
                assert_eq!(least, least_in_cycle(group, &start, &discriminant), "{start:?}");
                outcomes[usize::from(least.is_some())] += 1;
            }
        }
        assert!(outcomes.iter().all(|&count| count > 50), "{outcomes:?}");
    }
}
