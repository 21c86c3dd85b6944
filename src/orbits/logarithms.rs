//! The logarithms of a small field F, in which multiplication rotates the lines over F_p. They give a
//! complete invariant of subspaces under F^×.

use super::fields::{generates, lines};
use super::stabilizer::combination;
use super::{Map, Space};
use crate::arithmetic::{Random, Residues};

/// The largest field with a table, and the entries that are worth computing for each orbit to be found.
const MOST_ELEMENTS: usize = 1 << 17;
const ELEMENTS_FOR_AN_ORBIT: usize = 256;
/// The most lines in a subspace for which this is the faster invariant.
const MOST_LINES: usize = 256;

pub(super) struct Logarithms {
    prime: usize,
    lines: usize,
    /// The line of each vector, by its [`position`].
    table: Vec<usize>,
}

/// The entries of a vector, read as digits.
fn position<Z: Residues>(prime: usize, vector: &[Z::Element]) -> usize {
    let digit = |entry| Z::lift(entry).to_usize().expect("the field is small");
    vector.iter().fold(0, |number, entry| number * prime + digit(entry))
}

impl Logarithms {
    /// `None` if the table would cost more than it saves in a search for so many orbits.
    pub fn new<Z: Residues>(field: &Z, basis: &[Map<Z>], orbits: usize) -> Option<Logarithms> {
        let prime = Z::lift(&field.modulus());
        // A saturated product is above the other bound too.
        let most = orbits.saturating_mul(ELEMENTS_FOR_AN_ORBIT).min(MOST_ELEMENTS);
        let size = prime.pow(basis.len()).to_usize().filter(|&size| size <= most)?;
        let prime = prime.to_usize()?;
        let mut random = Random::new(0);
        let element = || {
            combination(field, basis, &basis.iter().map(|_| field.random(&mut random)).collect::<Vec<_>>())
        };
        let generator =
            std::iter::repeat_with(element).find(|element| generates(field, element, size - 1))?;
        let lines = (size - 1) / (prime - 1);
        let mut table = vec![0; size];
        let mut power = field.identity(basis.len())[0].to_vec();
        for line in (0..lines).cycle().take(size - 1) {
            table[position::<Z>(prime, &power)] = line;
            power = field.image(&power, &generator);
        }
        Some(Logarithms { prime, lines, table })
    }

    /// Whether [`necklace`](Self::necklace) is the faster invariant for subspaces of F of this dimension.
    pub fn are_quick_for(&self, dimension: usize) -> bool {
        // There are fewer lines than elements of F, so the count fits.
        (0..dimension).fold(0, |lines, _| lines * self.prime + 1) <= MOST_LINES
    }

    /// The gaps between the lines of `subspace`, from the place that makes them least.
    pub fn necklace<Z: Residues>(&self, field: &Z, subspace: &Space<Z>) -> Vec<usize> {
        let bead = |line: &Vec<Z::Element>| self.table[position::<Z>(self.prime, line)];
        let mut beads: Vec<usize> = lines(field, subspace.basis()).iter().map(bead).collect();
        beads.sort_unstable();
        let gaps: Vec<usize> = beads
            .iter()
            .zip(beads.iter().cycle().skip(1))
            .map(|(a, b)| (b + self.lines - a) % self.lines)
            .collect();
        gaps.repeat(2).windows(gaps.len()).min().expect("there is a line").to_vec()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::{Matrix, Subspace, WordResidues};
    use crate::orbits::transporters;

    /// The powers of the companion matrix of x^degree − x − 1.
    fn power_basis(field: &WordResidues, degree: usize) -> Vec<Matrix<u64>> {
        let entry = |i, j| u64::from(if i + 1 < degree { j == i + 1 } else { j < 2 });
        let x = Matrix::from_fn(degree, degree, entry);
        let next = |power: &Matrix<u64>| Some(field.matrix_product(power, &x));
        std::iter::successors(Some(field.identity(degree)), next).take(degree).collect()
    }

    #[test]
    fn necklaces_are_equal_exactly_when_an_element_maps_one_subspace_to_the_other() {
        let mut random = Random::new(1);
        // The polynomial is irreducible modulo these primes.
        for (prime, degree) in [(2, 6), (2, 7), (3, 4), (3, 5), (5, 5)] {
            let field = WordResidues::new(&prime.into()).unwrap();
            let basis = power_basis(&field, degree);
            let logarithms = Logarithms::new(&field, &basis, usize::MAX).unwrap();
            for dimension in 2..degree - 1 {
                let rows = || Matrix::from_fn(dimension, degree, |_, _| field.random(&mut random));
                let spans = std::iter::repeat_with(rows).map(|rows| Subspace::span(&field, &rows));
                let subspaces: Vec<_> = spans.filter(|span| span.dimension() == dimension).take(40).collect();
                let mut outcomes = [false; 2];
                for (i, a) in subspaces.iter().enumerate() {
                    for b in &subspaces[..i] {
                        let alike = transporters(&field, &basis, a, b).dimension() > 0;
                        assert_eq!(logarithms.necklace(&field, a) == logarithms.necklace(&field, b), alike);
                        outcomes[usize::from(alike)] = true;
                    }
                }
                assert_eq!(outcomes, [true; 2]);
            }
        }
    }
}
