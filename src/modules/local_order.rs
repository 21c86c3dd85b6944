//! An order R at one prime P above p at which it is not maximal, and the maximal modules in which its lattices lie.
//!
//! Let O be the maximal order. Over Z_p it is the product of its completions O_v at the *places* v above p, so a
//! lattice has a rank at each place. Two places of one field may have different ranks, which no module over Z can have.
//! So a lattice T with the ranks r_v is kept inside an *ambient* module M, which is a sum of copies of the integers of
//! the fields, as many of each as the largest r_v there. At v, the span of T over O is the first r_v copies. The other
//! copies at v are the *padding*. What is stored is the sublattice of M that is T plus the padding at p, and M at other
//! primes. At a place that is not above P, every lattice is a sum of copies of O_v.
//!
//! The *form* of a module is its structure over Q: a block of copies of each field (`rational_form.rs`). Its *centre*
//! is the product of those fields.

use std::sync::Arc;

use super::module::Module;
use super::rational_form::RationalForm;
use crate::algebra::{Element, Lattice};
use crate::arithmetic::{BigResidues, Integer, Matrix, Residues, Subspace, hermite_modulo};
use crate::local::{Localization, SingularPrime};
use crate::primes::{Place, ResidueUnits};

/// A rank for each place above p.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Ranks(pub Vec<usize>);

impl Ranks {
    pub fn zero(places: usize) -> Ranks {
        Ranks(vec![0; places])
    }

    /// The sum, unless it passes `bound` at some place.
    pub fn sum_within(&self, other: &Ranks, bound: &Ranks) -> Option<Ranks> {
        let sums = self.0.iter().zip(&other.0).map(|(first, second)| first + second);
        sums.clone().zip(&bound.0).all(|(sum, &most)| sum <= most).then(|| Ranks(sums.collect()))
    }
}

/// The idempotent of O_v, modulo p times the modulus, by its matrix on the integers of its field.
struct Idempotent {
    field: usize,
    matrix: Matrix,
}

pub(super) struct LocalOrder {
    /// That of the modules that are to be classified. Its blocks are the fields.
    pub form: Arc<RationalForm>,
    /// Their rank at each place.
    pub ranks: Ranks,
    /// F_p.
    pub field: BigResidues,
    /// Generators over Z of R, of P and of O, as elements of the centre of the form.
    order: Vec<Element>,
    prime: Vec<Element>,
    maximal_order: Vec<Element>,
    /// Those of the ideal of O that is the conductor at P, and O at all other primes.
    conductor: Vec<Element>,
    /// A power of p that lies in that ideal, and the units of O modulo the ideal. Determinants of automorphisms are
    /// taken there.
    pub modulus: Integer,
    pub residues: ResidueUnits,
    idempotents: Vec<Idempotent>,
}

/// The ambient module M of the lattices with some ranks.
pub(super) struct Ambient {
    pub ranks: Ranks,
    pub module: Module,
    /// The matrices on M of the generators of R, of P and of O.
    pub order: Vec<Matrix>,
    pub prime: Vec<Matrix>,
    maximal_order: Vec<Matrix>,
    /// The Hermite form of M times the part of the conductor at P. Every stored lattice contains it, since it spans M
    /// over O.
    pub least_lattice: Matrix,
}

/// Some copies of the completions in an ambient module: at each place, those from `first` on.
#[derive(Clone, Copy)]
pub(super) struct Copies<'a> {
    pub ambient: &'a Ambient,
    pub first: &'a Ranks,
}

/// The images in the centre of the form of a basis of a lattice inside O. The centre lacks the fields of rank 0, and
/// shares the others with the algebra of R, so they have the same integral bases.
fn in_centre(form: &RationalForm, lattice: &Lattice) -> Vec<Element> {
    let maximal = lattice.algebra.maximal_order();
    let image = |row: &[Integer]| {
        let components =
            form.blocks.iter().flat_map(|block| &row[maximal.fields[block.factor].range.clone()]);
        form.centre().integral_element(&Vec::from_iter(components.cloned()), &Integer::ONE)
    };
    maximal.integral_basis(lattice).rows().map(image).collect()
}

/// The matrices of some elements of O on a module over O.
fn actions(module: &Module, elements: &[Element]) -> Vec<Matrix> {
    elements.iter().map(|element| module.action(element).into_integral()).collect()
}

impl LocalOrder {
    pub fn new(
        form: &Arc<RationalForm>,
        localization: &Localization,
        singular: &SingularPrime,
    ) -> LocalOrder {
        let maximal = localization.maximal_order();
        let integers = localization.algebra().integers();
        let p = singular.characteristic();
        let prime = singular.prime.lattice();
        let conductor = localization.conductor().part_at(&(prime * &integers));
        let conductor_basis = maximal.integral_basis(&conductor);
        let modulus = conductor_basis.exponent();
        let in_fields = form
            .blocks
            .iter()
            .map(|block| conductor_basis.square_block(maximal.fields[block.factor].range.clone()));

        let mut idempotents = Vec::new();
        for place in Place::all_above(form.centre().maximal_order(), p, &(&modulus * p)) {
            let field = &form.blocks[place.field].field;
            // The first member of the basis of O_v is its 1.
            let idempotent = field.integral_element(&place.basis[0], &Integer::ONE);
            let basis = field.maximal_order().rational_basis();
            let matrix = (&(&basis * &idempotent.matrix()) * &basis.inverse()).into_integral();
            idempotents.push(Idempotent { field: place.field, matrix });
        }
        LocalOrder {
            form: form.clone(),
            ranks: Ranks(idempotents.iter().map(|place| form.blocks[place.field].multiplicity).collect()),
            field: BigResidues::modulo(p),
            order: in_centre(form, localization.order.lattice()),
            prime: in_centre(form, prime),
            maximal_order: in_centre(form, &integers),
            conductor: in_centre(form, &conductor),
            modulus,
            residues: ResidueUnits::new(form.centre(), &Vec::from_iter(in_fields)),
            idempotents,
        }
    }

    pub fn place_count(&self) -> usize {
        self.idempotents.len()
    }

    /// The Hermite form of the conductor times a module over O, which has the form of the order.
    pub fn conductor_multiple(&self, module: &Module) -> Matrix {
        self.span(module.rank(), &actions(module, &self.conductor))
    }

    /// The Hermite form of the span of all the rows, and of the multiples of the modulus.
    pub fn span(&self, width: usize, generators: &[Matrix]) -> Matrix {
        hermite_modulo(width, generators.iter().flat_map(Matrix::rows), &self.modulus)
    }

    /// The ranks must not all be 0.
    pub fn ambient(&self, ranks: &Ranks) -> Ambient {
        let mut multiplicities = vec![0; self.form.blocks.len()];
        for (place, &rank) in self.idempotents.iter().zip(&ranks.0) {
            multiplicities[place.field] = multiplicities[place.field].max(rank);
        }
        let module = Module::maximal(&Arc::new(self.form.with_multiplicities(&multiplicities)));

        // An element acts alike on all the copies of a field.
        let integers =
            Module::maximal(&Arc::new(self.form.with_multiplicities(&vec![1; multiplicities.len()])));
        let on_ambient = |elements: &[Element]| {
            let mut matrices = Vec::new();
            for on_integers in actions(&integers, elements) {
                let mut blocks = Vec::new();
                for (field, &count) in integers.form.blocks.iter().zip(&multiplicities) {
                    blocks.extend(std::iter::repeat_n(on_integers.square_block(field.summand(0)), count));
                }
                matrices.push(Matrix::block_diagonal(&blocks));
            }
            matrices
        };
        Ambient {
            ranks: ranks.clone(),
            order: on_ambient(&self.order),
            prime: on_ambient(&self.prime),
            maximal_order: on_ambient(&self.maximal_order),
            least_lattice: self.span(module.rank(), &on_ambient(&self.conductor)),
            module,
        }
    }

    /// A matrix, linear over O, that takes `count` copies at each place to as many others, and kills the rest. It does
    /// so modulo p times the modulus, so on a stored lattice it is right modulo p.
    pub fn transfer(&self, source: Copies, target: Copies, count: &Ranks) -> Matrix {
        let mut matrix = Matrix::zero(source.ambient.module.rank(), target.ambient.module.rank());
        for (place, idempotent) in self.idempotents.iter().enumerate() {
            let factor = self.form.blocks[idempotent.field].factor;
            let coordinates = |copies: Copies, number: usize| {
                let blocks = &copies.ambient.module.form.blocks;
                let block = blocks.iter().find(|block| block.factor == factor).expect("it has these copies");
                block.summand(copies.first.0[place] + number)
            };
            for number in 0..count.0[place] {
                let columns = coordinates(target, number);
                for (row, image) in coordinates(source, number).zip(idempotent.matrix.rows()) {
                    for (entry, term) in matrix[row][columns.clone()].iter_mut().zip(image) {
                        *entry += term;
                    }
                }
            }
        }
        matrix
    }

    /// The projection of an ambient module that kills the padding.
    pub fn without_padding(&self, ambient: &Ambient) -> Matrix {
        let all = Copies { ambient, first: &Ranks::zero(self.place_count()) };
        self.transfer(all, all, &ambient.ranks)
    }

    /// Whether a lattice spans its ambient module over O. By Nakayama's lemma this can be seen modulo p.
    pub fn spans(&self, ambient: &Ambient, lattice: &Matrix) -> bool {
        let mut span = Subspace::zero(lattice.height());
        for map in &ambient.maximal_order {
            span = span.plus(&self.field, &self.field.reduce_matrix(&(lattice * map)));
            if span.dimension() == lattice.height() {
                return true;
            }
        }
        false
    }
}
