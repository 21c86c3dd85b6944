//! One presentation of which the Picard group of every overorder is a quotient.
//!
//! A vector (u, e) names the ideal that is ∏ g_i^e_i away from the singular primes, for PARI's
//! generators g_i of the class groups, and the unit with coordinates u times S at them. A
//! principal ideal xS is then (log x, e), with x replaced by its unit part at each place, so no ideal
//! need ever be made prime to the conductor.

use std::ops::Range;
use std::sync::Arc;

use crate::algebra::{Element, Lattice};
use crate::arithmetic::{Integer, Matrix, add_multiple, hermite_modulo};
use crate::collections::{append_digits, take_digits};
use crate::local::{LocalUnits, Localization, SingularPrime};
use crate::pari::{ClassGroup, Factored};
use crate::runtime::{Lazy, parallel_map, report, reserve};

pub(crate) struct Presentation {
    pub localization: Arc<Localization>,
    pub assumes_grh: bool,
    pub(super) locals: Vec<Local>,
    /// The orders of the g_i.
    pub class_invariants: Vec<Integer>,
    /// The exponent of the group of the u.
    pub exponent: Integer,
    /// The product of the primes at which cheap logarithms are only told from 0.
    isolated: Integer,
    /// Generators of O^×, field by field.
    pub(super) units: Logarithms,
    /// A generator of each g_i to the power of its order.
    class_relations: Logarithms,
    exact_relations: Lazy<[Matrix; 2]>,
}

pub(super) struct Local {
    pub units: Box<dyn LocalUnits>,
    /// Its part of u.
    pub range: Range<usize>,
    all_relations: Lazy<Vec<Matrix>>,
}

impl Local {
    /// The Hermite form of the u that are units of an overorder.
    pub fn relations(&self, overorder: usize) -> Matrix {
        self.all_relations
            .if_known()
            .map_or_else(|| self.units.relations(overorder), |all| all[overorder].clone())
    }
}

/// Elements, each by its unit parts at the singular primes, and their cheap logarithms.
#[derive(Default)]
pub(super) struct Logarithms {
    unit_parts: Vec<Vec<Vec<Integer>>>,
    cheap: Vec<Vec<Integer>>,
}

/// An ideal as scalar · x · ∏ g_i^e_i once extended to O, with x given field by field.
pub(crate) struct Extension {
    /// Integral coordinates of the ideal divided by the scalar.
    pub rows: Matrix,
    pub(super) scalar: Element,
    pub(super) exponents: Vec<Integer>,
    pub(super) generator: Vec<Factored>,
}

impl Presentation {
    pub fn new(localization: Arc<Localization>) -> Presentation {
        let maximal = localization.maximal_order();
        let groups: Vec<&ClassGroup> = maximal.fields.iter().map(|field| field.field.class_group()).collect();
        let class_invariants: Vec<Integer> =
            groups.iter().flat_map(|group| group.invariants.clone()).collect();
        report("Picard group", 0);
        let residue_units =
            localization.primes.iter().flat_map(|prime| &prime.places).map(|place| place.residue_units());
        let class_number: Integer = class_invariants.iter().product();
        let orders = residue_units.product::<Integer>() * &localization.index * &class_number;
        let mut end = 0;
        let local = |prime: &SingularPrime| {
            let units = prime.local.clone().units(&prime.places, &orders);
            let range = end..end + units.moduli().len();
            end = range.end;
            Local { units, range, all_relations: Lazy::default() }
        };
        let locals: Vec<Local> = localization.primes.iter().map(local).collect();
        let mut presentation = Presentation {
            assumes_grh: maximal.assumes_grh(),
            exponent: locals
                .iter()
                .flat_map(|local| local.units.moduli())
                .fold(Integer::ONE, |lcm, modulus| lcm.lcm(modulus)),
            isolated: locals.iter().map(|local| local.units.isolated()).product(),
            localization: localization.clone(),
            locals,
            class_invariants,
            units: Logarithms::default(),
            class_relations: Logarithms::default(),
            exact_relations: Lazy::default(),
        };
        let logarithms = |elements: fn(&ClassGroup) -> &[Factored]| {
            let components = groups
                .iter()
                .enumerate()
                .flat_map(|(field, group)| elements(group).iter().map(move |x| (field, x)));
            let mut unit_parts_of = presentation.unit_parts_function();
            let unit_parts: Vec<_> = components.map(|component| unit_parts_of(&[component])).collect();
            Logarithms {
                cheap: unit_parts.iter().map(|parts| presentation.logarithm(parts, &Integer::ONE)).collect(),
                unit_parts,
            }
        };
        (presentation.units, presentation.class_relations) =
            (logarithms(|group| &group.units), logarithms(|group| &group.relations));
        presentation
    }

    /// The class group of each field. They are known by now, so this certifies none anew unless asked.
    pub(super) fn class_groups(&self) -> impl Iterator<Item = &ClassGroup> {
        self.localization.maximal_order().fields.iter().map(|field| field.field.class_group())
    }

    /// The length of u.
    pub fn local_rank(&self) -> usize {
        self.locals.last().map_or(0, |local| local.range.end)
    }

    /// The number of generators of O^×.
    pub fn unit_count(&self) -> usize {
        self.units.cheap.len()
    }

    /// The length of (u, e).
    pub fn rank(&self) -> usize {
        self.local_rank() + self.class_invariants.len()
    }

    pub(super) fn unit_parts(&self, components: &[(usize, &Factored)]) -> Vec<Vec<Integer>> {
        self.unit_parts_function()(components)
    }

    /// [`unit_parts`](Self::unit_parts) for several elements that share factors.
    fn unit_parts_function<'a>(&self) -> impl FnMut(&[(usize, &'a Factored)]) -> Vec<Vec<Integer>> {
        let mut at_primes: Vec<_> =
            self.localization.primes.iter().map(SingularPrime::unit_part_function).collect();
        move |components| at_primes.iter_mut().map(|unit_part| unit_part(components)).collect()
    }

    /// The vector (u, 0) of a unit at each singular prime. It is right in any quotient whose order
    /// divides `needed`; otherwise only the structure of the groups that it spans is.
    pub fn logarithm(&self, units: &[Vec<Integer>], needed: &Integer) -> Vec<Integer> {
        let mut vector: Vec<Integer> = self
            .locals
            .iter()
            .zip(units)
            .flat_map(|(local, unit)| local.units.logarithm(unit, needed))
            .collect();
        vector.resize(self.rank(), Integer::ZERO);
        vector
    }

    pub(super) fn logarithms(&self, elements: &Logarithms, needed: &Integer) -> Matrix {
        match self.isolated.gcd(needed).is_one() {
            true => Matrix::with_rows(self.rank(), &elements.cheap),
            false => Matrix::with_rows(
                self.rank(),
                elements.unit_parts.iter().map(|parts| self.logarithm(parts, needed)),
            ),
        }
    }

    /// The exact logarithms of the class relations, and those of the generators of O^×.
    pub(super) fn exact_relations(&self) -> &[Matrix; 2] {
        self.exact_relations.get(|| {
            [&self.class_relations, &self.units].map(|elements| self.logarithms(elements, &Integer::ZERO))
        })
    }

    /// The cheap logarithms of the generators of O^× at one singular prime.
    pub fn unit_logarithms_at(&self, prime: usize) -> Matrix {
        self.logarithms(&self.units, &Integer::ONE).columns(self.locals[prime].range.clone())
    }

    /// The relations at one singular prime, for each of its overorders.
    pub fn all_relations_at(&self, prime: usize) -> &[Matrix] {
        let local = &self.locals[prime];
        local.all_relations.get(|| {
            let overorders: Vec<usize> =
                (0..self.localization.primes[prime].local.overorder_count()).collect();
            reserve(
                "the units of the overorders",
                Some(overorders.len()),
                local.range.len().pow(2) * size_of::<Integer>(),
            );
            parallel_map(&overorders, |&overorder| local.units.relations(overorder))
        })
    }

    /// The vectors (u, 0) of the local units of an overorder.
    pub(super) fn local_relations(&self, overorder: &[usize]) -> Matrix {
        let mut blocks: Vec<Matrix> =
            self.locals.iter().zip(overorder).map(|(local, &number)| local.relations(number)).collect();
        blocks.push(Matrix::zero(0, self.class_invariants.len()));
        Matrix::block_diagonal(&blocks)
    }

    fn relations_for(&self, overorder: &[usize], needed: &Integer) -> Matrix {
        let mut class_relations = self.logarithms(&self.class_relations, needed);
        for (i, order) in self.class_invariants.iter().enumerate() {
            class_relations[i][self.local_rank() + i] = order.clone();
        }
        let rows = self
            .local_relations(overorder)
            .stacked(&self.logarithms(&self.units, &Integer::ONE))
            .stacked(&class_relations);
        hermite_modulo(
            self.rank(),
            rows.rows(),
            &self.class_invariants.iter().fold(self.exponent.clone(), |product, order| product * order),
        )
    }

    /// A Hermite form with the diagonal and the invariants of the [`relations`](Self::relations), and
    /// the same rows with e = 0. It needs no hard discrete logarithm.
    pub fn shape(&self, overorder: &[usize]) -> Matrix {
        self.relations_for(overorder, &Integer::ONE)
    }

    /// The Hermite form of the relations of Pic(S). The box below its diagonal holds each class once.
    pub fn relations(&self, overorder: &[usize]) -> Matrix {
        let shape = self.shape(overorder);
        if self.isolated.gcd(&shape.covolume()).is_one() {
            shape
        } else {
            self.relations_for(overorder, &shape.covolume())
        }
    }

    /// Removes from `number` its last digits, which are a vector in the box of `shape`: first e, which
    /// is costly to change, and then u.
    pub fn take_vector(&self, number: &mut Integer, shape: &Matrix) -> Vec<Integer> {
        let mut vector = take_digits(number, shape.diagonal_entries().take(self.local_rank()));
        vector.extend(take_digits(number, self.class_invariants.iter()));
        vector
    }

    /// The inverse of [`take_vector`](Self::take_vector).
    pub fn append_vector(&self, number: Integer, vector: &[Integer], shape: &Matrix) -> Integer {
        let (local, class) = vector.split_at(self.local_rank());
        append_digits(
            append_digits(number, class, self.class_invariants.iter()),
            local,
            shape.diagonal_entries(),
        )
    }

    /// Whether an invertible ideal of the overorder is principal.
    pub fn is_principal(&self, ideal: &Lattice, overorder: &[usize]) -> bool {
        let extension = self.extension(ideal);
        extension.exponents.iter().all(Integer::is_zero)
            && self.class_of(&extension, overorder, &self.shape(overorder)).iter().all(Integer::is_zero)
    }

    /// The class of a lattice in the class groups, with a generator.
    pub fn extension(&self, lattice: &Lattice) -> Extension {
        let maximal = self.localization.maximal_order();
        let (rows, scalar) = maximal.primitive_part(lattice);
        let in_field = |(group, field): (&ClassGroup, &crate::algebra::Field)| {
            group.ideal_logarithm(&rows.columns(field.range.clone()))
        };
        let (exponents, generator): (Vec<_>, _) =
            self.class_groups().zip(&maximal.fields).map(in_field).unzip();
        Extension { rows, scalar, exponents: exponents.concat(), generator }
    }

    /// The vector of an ideal that is `units` times fixed lattices at the singular primes.
    pub fn vector(&self, extension: &Extension, units: &[Vec<Integer>], needed: &Integer) -> Vec<Integer> {
        let generator = self.unit_parts(&extension.generator.iter().enumerate().collect::<Vec<_>>());
        let mut vector = self.logarithm(units, needed);
        add_multiple(&mut vector, &Integer::from(-1), &self.logarithm(&generator, needed));
        vector[self.local_rank()..].clone_from_slice(&extension.exponents);
        vector
    }

    /// A generator at each singular prime of an invertible ideal of the overorder.
    pub fn local_generators(&self, extension: &Extension, overorder: &[usize]) -> Vec<Vec<Integer>> {
        let generator = |(prime, &number): (&SingularPrime, _)| {
            prime.local.generator(&prime.localize(&extension.rows), number)
        };
        self.localization.primes.iter().zip(overorder).map(generator).collect()
    }

    /// The vector, in the box of `shape`, of an invertible ideal of the overorder.
    pub fn class_of(&self, extension: &Extension, overorder: &[usize], shape: &Matrix) -> Vec<Integer> {
        let mut vector =
            self.vector(extension, &self.local_generators(extension, overorder), &shape.covolume());
        shape.reduce_into_box(&mut vector);
        vector
    }
}
