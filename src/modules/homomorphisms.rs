//! The lattice of homomorphisms between two modules of one rational form.
//!
//! Over Q a map is given by the images of the generators. It is integral when those satisfy congruences, so the
//! lattice is a dual, and no system of n² equations is solved.

use super::Module;
use super::rational_form::Entry;
use crate::algebra::Element;
use crate::arithmetic::{Integer, Matrix, Random, RationalMatrix, content, hermite_modulo};
use crate::runtime::{checkpoint, report, require_room};

/// The integer matrices U such that v ↦ vU is a homomorphism.
#[derive(Clone)]
pub(crate) struct Homomorphisms {
    /// One matrix a row. The first rows are a basis of the maps of each depth or more.
    pub basis: Matrix,
    /// The rank of the maps whose semisimple part is 0.
    pub nilpotent_rank: usize,
    /// The Hermite form of the coordinates in the entries, times `denominator`. It contains modulus · Z^r.
    coordinates: Matrix,
    denominator: Integer,
    modulus: Integer,
}

impl Homomorphisms {
    pub fn new(source: &Module, target: &Module) -> Homomorphisms {
        Homomorphisms::with_entries(source, target, |_| true)
    }

    /// The maps that are 0 in the other entries.
    pub fn with_entries(source: &Module, target: &Module, keep: impl Fn(&Entry) -> bool) -> Homomorphisms {
        report("homomorphisms", 0);
        let (mut maps, mut nilpotent_rank) = (Matrix::zero(0, source.size().pow(2)), 0);
        let (blocks, entries) =
            (&source.form.blocks, Vec::from_iter(source.form.entries().into_iter().filter(keep)));
        let rank = entries.iter().map(|entry| blocks[entry.target.0].degree()).sum();
        require_room("the homomorphisms", 2 * rank * maps.width() * size_of::<Integer>());
        for Entry { source: (from, s), target: (to, t), power, depth } in entries {
            let (from, to) = (&blocks[from], &blocks[to]);
            let left = source.basis.numerator.columns(from.summand(s));
            let right = target.inverse.numerator.row_range(to.summand(t));
            for position in power * to.degree()..(power + 1) * to.degree() {
                checkpoint();
                let image = Vec::from_iter((0..right.height()).map(|i| usize::from(i == position).into()));
                maps.push_row((&left * &(&to.multiples(image, from.exponent) * &right)).entries());
                nilpotent_rank += usize::from(depth > 0);
            }
        }
        let denominator = &source.inverse.denominator * &target.basis.denominator;
        let modulus = &denominator * &source.basis.denominator * &target.inverse.denominator;
        let coordinates = hermite_modulo(rank, maps.transposed().rows(), &modulus).scaled_dual(&modulus);
        let basis = (&coordinates * &maps).divided_by(&modulus);
        Homomorphisms { basis, nilpotent_rank, coordinates, denominator, modulus }
    }

    pub fn rank(&self) -> usize {
        self.basis.height()
    }

    pub fn matrices(&self) -> impl Iterator<Item = Matrix> {
        self.basis.rows().map(Matrix::square)
    }

    /// A combination of the basis with coefficients up to `bound`.
    pub fn random(&self, bound: usize, random: &mut Random) -> Matrix {
        Matrix::square(&self.basis.image(&Vec::from_iter((0..self.rank()).map(|_| random.signed(bound)))))
    }

    /// The covolume in the coordinates, as a fraction. For endomorphisms it depends only on the genus.
    pub fn covolume(&self) -> [Integer; 2] {
        let fraction = [self.coordinates.covolume(), self.denominator.pow(self.rank())];
        let common = fraction[0].gcd(&fraction[1]);
        fraction.map(|part| part.divided_by(&common))
    }

    /// A map with this semisimple part, which must be that of one. All entries must have been kept.
    pub fn lift(&self, blocks: &[Matrix<Element>]) -> Matrix {
        let mut vector = vec![Integer::ZERO; self.nilpotent_rank];
        for entry in blocks.iter().flat_map(Matrix::entries) {
            vector.extend(
                entry.coordinates.iter().map(|c| (c * &self.denominator).divided_by(&entry.denominator)),
            );
        }
        let coefficients = self.coordinates.divide(&mut vector);
        assert!(vector[self.nilpotent_rank..].iter().all(Integer::is_zero), "the blocks are those of a map");
        Matrix::square(&self.basis.image(&coefficients))
    }

    /// For a lattice of values of each entry of depth 0, the least integer that takes it into the semisimple
    /// parts of these maps.
    pub fn exponents<'a>(&self, lattices: impl Iterator<Item = &'a RationalMatrix>) -> Vec<Integer> {
        let semisimple = self.nilpotent_rank..self.rank();
        let inverse =
            self.coordinates.row_range(semisimple.clone()).columns(semisimple).scaled_inverse(&self.modulus);
        let mut end = 0;
        let exponent = |lattice: &RationalMatrix| {
            let start = end;
            end += lattice.numerator.width();
            let numerators = &lattice.numerator.scaled(&self.denominator) * &inverse.row_range(start..end);
            let denominator = &lattice.denominator * &self.modulus;
            denominator.divided_by(&content(&denominator, numerators.entries()))
        };
        lattices.map(exponent).collect()
    }
}
