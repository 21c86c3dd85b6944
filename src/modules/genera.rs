//! The modules over any order, genus by genus.
//!
//! A genus is one local class L_P at each singular prime. Its classes are named by an ideal class of O and a
//! residue u modulo O^× D: the module is L_P · diag(u, 1, ..., 1) at each P, and B ⊕ O ⊕ ... ⊕ O elsewhere, for an
//! ideal B in the class. So no two global modules are ever compared.

use std::sync::Arc;

use super::local_classes::{LocalClasses, Rings};
use super::pseudo_basis::AdaptedModule;
use super::residues::ResidueGroup;
use super::units::{ideal_class, small_ideal};
use super::{Module, RationalForm};
use crate::algebra::{Element, Field, Lattice};
use crate::arithmetic::{Integer, Matrix, RationalMatrix, hermite_modulo};
use crate::collections::{append_digits, take_digits};
use crate::local::{Localization, SingularPrime};
use crate::pari;
use crate::picard::{Counts, LocalTypes};

pub(crate) struct Genera {
    /// M, in integral coordinates.
    pub maximal: Module,
    /// A basis of O.
    integers: Vec<Vec<Element>>,
    primes: Vec<LocalClasses>,
    /// The logarithms of the generators of O^× at all the primes.
    units: Matrix,
    exponent: Integer,
    /// The invariants of the class group of each block.
    class_groups: Vec<Vec<Integer>>,
    pub counts: Counts,
    pub assumes_grh: bool,
}

impl Genera {
    /// `ranks` has one entry for each field.
    pub fn new(localization: &Localization, ranks: &[usize]) -> Genera {
        let (order, maximal_order) = (&localization.order, localization.maximal_order());
        let form = RationalForm::new(
            maximal_order.fields.iter().zip(ranks).map(|(field, &rank)| (field.algebra(), vec![rank])),
        );
        let (form, integers) = (Arc::new(form), maximal_order.lattice(order.algebra()));
        let fields: Vec<&Field> =
            form.blocks.iter().map(|block| &maximal_order.fields[block.factor]).collect();
        let elements = |lattice: &Lattice| {
            let components = |row: &[Integer]| {
                let blocks = form.blocks.iter().zip(&fields);
                blocks
                    .map(|(block, field)| {
                        block.field.integral_element(&row[field.range.clone()], &Integer::ONE)
                    })
                    .collect()
            };
            maximal_order.integral_basis(lattice).rows().map(components).collect()
        };
        let maximal = Module::maximal(&form);
        let local = |prime: &SingularPrime| {
            let ideal = prime.ideal(order);
            let conductor = localization.conductor().part_at(&(&ideal * &integers));
            let basis = maximal_order.integral_basis(&conductor);
            let moduli =
                fields.iter().map(|field| basis.row_range(field.range.clone()).columns(field.range.clone()));
            let group = ResidueGroup::new(&form, &Vec::from_iter(moduli));
            let rings = Rings {
                order: elements(order.lattice()),
                maximal_order: elements(&integers),
                prime: elements(&ideal),
                conductor: elements(&conductor),
            };
            LocalClasses::new(&maximal, rings, prime.characteristic(), &basis.triangular_inverse().1, group)
        };
        let primes = Vec::from_iter(localization.primes.iter().map(local));

        let class_groups =
            Vec::from_iter(fields.iter().map(|field| field.field.class_group().invariants.clone()));
        let rank = fields.iter().map(|field| field.field.class_group().units.len()).sum();
        let units = Vec::from_iter(primes.iter().map(|local| local.group.unit_logarithms()));
        let exponent = primes.iter().fold(Integer::ONE, |common, local| common.lcm(&local.group.exponent()));
        let ones = vec![Integer::ONE; primes.iter().map(|local| local.classes.len()).max().unwrap_or(0)];
        let types = primes.iter().zip(&units).map(|(local, units)| LocalTypes {
            relations: &local.relations,
            units: units.clone(),
            multiplicities: &ones,
        });
        Genera {
            counts: Counts::new(types, rank, &exponent, class_groups.iter().flatten().product()),
            units: Matrix::joined(&[vec![Matrix::zero(rank, 0)], units].concat()),
            assumes_grh: form.assumes_grh(),
            integers: elements(&integers),
            maximal,
            primes,
            exponent,
            class_groups,
        }
    }

    /// The Hermite form of O^× D. The box below its diagonal holds the u of the genus.
    fn relations(&self, genus: &[usize]) -> Matrix {
        let local = Matrix::block_diagonal(
            self.primes.iter().zip(genus).map(|(local, &number)| &local.relations[number]),
        );
        hermite_modulo(local.width(), local.rows().chain(self.units.rows()), &self.exponent)
    }

    /// B for a class of one block, in integral coordinates.
    fn ideal(&self, block: usize, class: &[Integer]) -> Matrix {
        let mut primes = Vec::from_iter(self.primes.iter().map(|local| local.field.0.clone()));
        primes.dedup();
        small_ideal(&self.maximal.form.blocks[block].field, class, &primes)
    }

    /// The Hermite form, in M, of the module with this index.
    pub fn lattice(&self, index: &Integer) -> Matrix {
        let (form, (genus, range)) = (&self.maximal.form, self.counts.range_holding(index));
        let mut rest = index - range.start;
        let residue = take_digits(&mut rest, self.relations(&genus).diagonal_entries());
        let class = take_digits(&mut rest, self.class_groups.iter().flatten());
        let (mut residue, mut class) = (&residue[..], &class[..]);
        let ideal = |(block, number): (usize, usize)| {
            let length = if number == 0 { self.class_groups[block].len() } else { 0 };
            self.ideal(block, class.split_off(..length).expect("each generator has an exponent"))
        };
        let mut lattices = vec![Matrix::block_diagonal(&Vec::from_iter(form.summands().map(ideal)))];
        for (local, &number) in self.primes.iter().zip(&genus) {
            let unit = local
                .group
                .element(residue.split_off(..local.group.orders.len()).expect("each prime has its part"));
            let entry = |(block, number): (usize, usize)| match number {
                0 => unit[block].clone(),
                _ => form.blocks[block].field.unit_element(),
            };
            let rows = &local.classes[number].lattice * &self.maximal.diagonal_map(entry).numerator;
            lattices.push(local.localized(&self.maximal, &rows));
        }
        // The dual of an intersection is the sum of the duals.
        let modulus =
            lattices.iter().fold(Integer::ONE, |common, lattice| common.lcm(&lattice.triangular_inverse().1));
        let duals =
            Vec::from_iter(lattices.iter().map(|lattice| lattice.scaled_inverse(&modulus).transposed()));
        hermite_modulo(form.dimension, duals.iter().flat_map(Matrix::rows), &modulus).scaled_dual(&modulus)
    }

    /// The index of the class of a module of this form over the order.
    pub fn locate(&self, module: &Module) -> Integer {
        let actions = Vec::from_iter(self.integers.iter().map(|element| module.action(element)));
        let denominator = RationalMatrix::common_denominator(&actions);
        let actions = Vec::from_iter(actions.iter().map(|action| action.numerator_over(&denominator)));
        let span = hermite_modulo(module.size(), actions.iter().flat_map(Matrix::rows), &denominator);
        let span = RationalMatrix::reduced(&(&pari::reducing_transform(&span) * &span), &denominator);
        let (maximal, rows) = (module.spanned_by(&span), span.inverse().numerator);

        let (adapted, mut class, mut generator) = (AdaptedModule::new(&maximal), Vec::new(), Vec::new());
        for (j, block) in module.form.blocks.iter().enumerate() {
            let steinitz = adapted.steinitz_ideal(j);
            let (own, _) = ideal_class(&steinitz);
            generator.push(
                ideal_class(&steinitz.colon(&block.field.integral_lattice(&self.ideal(j, &own).into()))).1,
            );
            class.extend(own);
        }
        let (mut genus, mut residue) = (Vec::new(), Vec::new());
        for local in &self.primes {
            let (number, determinants) = local.identify(&maximal, &rows);
            genus.push(number);
            residue.extend(local.group.quotient_logarithm(&determinants, &generator));
        }
        let relations = self.relations(&genus);
        relations.reduce_into_box(&mut residue);
        let number = append_digits(Integer::ZERO, &class, self.class_groups.iter().flatten());
        self.counts.range_of(&genus).start + append_digits(number, &residue, relations.diagonal_entries())
    }
}
