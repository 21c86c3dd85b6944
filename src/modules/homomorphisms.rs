//! The lattice of homomorphisms between two modules. Their rational forms have the same list of irreducible
//! factors, of which some may have no summands.
//!
//! Over Q the homomorphisms have a basis E_1, ..., E_r that can be written down: each takes the generator of one cyclic
//! summand to one standard basis vector, and kills the other generators (`rational_form.rs`). The combination Σ c_i E_i
//! is an integer matrix exactly when c pairs integrally with each of the n² vectors (E_1[s][t], ..., E_r[s][t]). So the
//! lattice of the c is the dual of the span of those vectors, and no system of n² equations is solved.
//!
//! An *entry* is the E_i from one summand into one *layer* g^l Q[x]/(g^(l+1)) of another. Its *depth* is its step in a
//! filtration of the nilradical, and the entries of depth 0 are the semisimple part.

use super::field_matrix::FieldMatrix;
use super::module::Module;
use super::rational_form::Entry;
use crate::arithmetic::{Integer, Matrix, Random, Rational, RationalMatrix, content, hermite_modulo};
use crate::runtime::{checkpoint, report, require_room};

/// The integer matrices U such that v ↦ vU is a homomorphism.
#[derive(Clone)]
pub(crate) struct Homomorphisms {
    /// One matrix a row. For each depth, the first rows are a basis of the maps of that depth or more.
    pub basis: Matrix,
    /// The rank of the source, which is the height of the matrices.
    height: usize,
    /// The rank of the maps whose semisimple part is 0. They come first.
    pub nilpotent_rank: usize,
    /// The Hermite form of the c, times `denominator`. Its span contains modulus · Z^r. It is lower triangular, so row
    /// i involves only E_1, ..., E_i, and the deepest entries come first.
    coordinates: Matrix,
    denominator: Integer,
    modulus: Integer,
}

/// The E_i of one entry, times the denominators of the two changes of coordinates.
fn rational_maps(source: &Module, target: &Module, entry: &Entry) -> Vec<Matrix> {
    let from = &source.form.blocks[entry.source.block];
    let to = &target.form.blocks[entry.target.block];
    let onto_summand = source.to_standard.numerator.columns(from.summand(entry.source.number));
    let from_summand = target.from_standard.numerator.row_range(to.summand(entry.target.number));

    let mut maps = Vec::new();
    for power_of_x in 0..to.degree() {
        checkpoint();
        let mut image = vec![Integer::ZERO; to.summand_dimension()];
        image[entry.layer * to.degree() + power_of_x] = Integer::ONE;
        let between_summands = to.map_from_cyclic(from.exponent, image);
        maps.push(&onto_summand * &(&between_summands * &from_summand));
    }
    maps
}

impl Homomorphisms {
    pub fn new(source: &Module, target: &Module) -> Homomorphisms {
        Homomorphisms::with_entries(source, target, |_| true)
    }

    /// The maps that are 0 in the entries that are not kept.
    pub fn with_entries(source: &Module, target: &Module, keep: impl Fn(&Entry) -> bool) -> Homomorphisms {
        report("homomorphisms", 0);
        let form = &target.form;
        let entries = Vec::from_iter(source.form.entries_to(form).into_iter().filter(keep));
        let rank = form.dimension_of(&entries);
        let nilpotent_rank = form.dimension_of(&entries[..entries.partition_point(|entry| entry.depth > 0)]);
        // The maps, their transpose and a Hermite form. The rank is at most n², and n at most 256, so this fits.
        let width = source.rank() * target.rank();
        require_room("the homomorphisms", (2 * width + rank) * rank * size_of::<Integer>());

        let mut maps = Matrix::zero(0, width);
        maps.reserve_rows(rank);
        for map in entries.iter().flat_map(|entry| rational_maps(source, target, entry)) {
            maps.push_row(map.entries());
        }

        // For an integer matrix, c′ = `denominator` · c is integral. The rows of `maps` are the E_i times
        // modulus / denominator. So Σ c_i E_i is integral exactly when c′ · maps is 0 modulo `modulus`.
        let denominator = &source.from_standard.denominator * &target.to_standard.denominator;
        let modulus = &denominator * &source.to_standard.denominator * &target.from_standard.denominator;
        let coordinates = hermite_modulo(rank, maps.transposed().rows(), &modulus).scaled_dual(&modulus);
        let scaled_basis = &coordinates * &maps;
        drop(maps);
        let basis = scaled_basis.divided_by(&modulus);
        Homomorphisms { basis, height: source.rank(), nilpotent_rank, coordinates, denominator, modulus }
    }

    pub fn rank(&self) -> usize {
        self.basis.height()
    }

    /// The rank of the source.
    pub fn height(&self) -> usize {
        self.height
    }

    /// The map with these coordinates in the basis.
    pub fn combination(&self, coefficients: &[Integer]) -> Matrix {
        Matrix::with_height(self.height, self.basis.image(coefficients))
    }

    /// The basis.
    pub fn matrices(&self) -> impl Iterator<Item = Matrix> {
        self.basis.rows().map(|row| Matrix::with_height(self.height, row.to_vec()))
    }

    /// A combination of the basis with coefficients up to `bound`.
    pub fn random(&self, bound: usize, random: &mut Random) -> Matrix {
        let coefficients = Vec::from_iter((0..self.rank()).map(|_| random.signed(bound)));
        self.combination(&coefficients)
    }

    /// The covolume of the lattice of the c. For endomorphisms it is the same for modules that are isomorphic at every
    /// prime.
    pub fn covolume(&self) -> Rational {
        Rational::new(&self.coordinates.covolume(), &self.denominator.pow(self.rank()))
    }

    /// A map with this semisimple part, which must be that of one. All entries must have been kept.
    pub fn with_semisimple_part(&self, blocks: &[FieldMatrix]) -> Matrix {
        let mut vector = vec![Integer::ZERO; self.nilpotent_rank];
        for entry in blocks.iter().flat_map(Matrix::entries) {
            vector.extend(entry.numerator_over(&self.denominator));
        }
        // The Hermite form is triangular, so what division leaves is nilpotent.
        let coefficients = self.coordinates.divide(&mut vector);
        assert!(vector[self.nilpotent_rank..].iter().all(Integer::is_zero), "the blocks are those of a map");
        self.combination(&coefficients)
    }

    /// Takes a lattice of values for each entry of the semisimple part, in their order. For each, it gives the least
    /// positive integer whose multiples of those values, with 0 in the other such entries, are the semisimple parts of
    /// maps.
    pub fn least_multipliers<'a>(&self, lattices: impl Iterator<Item = &'a RationalMatrix>) -> Vec<Integer> {
        let semisimple_parts = self.coordinates.square_block(self.nilpotent_rank..self.rank());
        let inverse = semisimple_parts.scaled_inverse(&self.modulus);

        let mut multipliers = Vec::new();
        let mut start = 0;
        for lattice in lattices {
            let end = start + lattice.numerator.width();
            // The coordinates of the values on the basis of the semisimple parts.
            let numerators = &lattice.numerator.scaled(&self.denominator) * &inverse.row_range(start..end);
            let denominator = &lattice.denominator * &self.modulus;
            multipliers.push(denominator.divided_by(&content(&denominator, numerators.entries())));
            start = end;
        }
        multipliers
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::modules::samples::for_each_sample;
    use crate::pari;

    #[test]
    fn the_lattice_is_the_integer_kernel_of_the_equation() {
        for_each_sample(|source, random| {
            let target = source.scrambled(random);
            let size = source.matrix.height();
            let identity = Matrix::identity(size * size);
            let defects = identity
                .rows()
                .map(Matrix::square)
                .map(|unit| (&source.matrix * &unit).minus(&(&unit * &target.matrix)).into_entries());
            let kernel = pari::kernel(&Matrix::with_rows(size * size, defects));
            let maps = Homomorphisms::new(&source.module, &target.module);
            assert_eq!(pari::hermite_form(&maps.basis), pari::hermite_form(&kernel));
        });
    }

    #[test]
    fn determinants_are_multiplicative_and_give_the_determinant_over_q() {
        for_each_sample(|sample, random| {
            let module = &sample.module;
            let endomorphisms = Homomorphisms::new(module, module);
            let first = endomorphisms.random(3, random);
            let second = endomorphisms.random(3, random);
            let determinants = |map: &Matrix| module.determinants(map, module);
            assert_eq!(determinants(&(&first * &second)), &determinants(&first) * &determinants(&second));

            let components = determinants(&first).split(module.form.fields());
            let norms = components
                .iter()
                .zip(&module.form.blocks)
                .map(|(own, block)| own.norm().into_integer().pow(block.exponent));
            assert_eq!(norms.product::<Integer>(), first.determinant());
        });
    }

    #[test]
    fn a_map_is_its_semisimple_part_up_to_a_nilpotent_one() {
        for_each_sample(|sample, random| {
            let module = &sample.module;
            let endomorphisms = Homomorphisms::new(module, module);
            let map = endomorphisms.random(3, random);
            let difference =
                map.minus(&endomorphisms.with_semisimple_part(&module.semisimple_part(&map, module)));
            assert!(sample.maps_to(sample, &difference));
            assert!(difference.powers().nth(module.rank()).unwrap().is_zero());
        });
    }
}
