//! The distinguished representatives of the weak classes with one multiplicator ring S.

use super::key::{Key, KeyBasis, form_key};
use super::primes::{OrderPrime, Prime, primes_of};
use super::rings::{WeakRepresentative, WeakRepresentatives};
use crate::algebra::{Element, Lattice, Quotient};
use crate::arithmetic::{Integer, Matrix, Random, Subspace, hermite_modulo};
use crate::classes::monoid::Monoid;
use crate::runtime::{Lazy, report, reserve};

/// The dimension of I/PI over S/P at each prime.
fn dimensions(ideal: &Lattice, primes: &[OrderPrime]) -> Vec<usize> {
    primes.iter().map(|prime| ideal.index(&(&prime.ideal * ideal)).0.valuation(&prime.norm)).collect()
}

/// For type 2 the classes are those of S and of S^t at each prime (Marseglia). These are all but that of S.
fn of_type_two(ring: &Lattice, dual: &Lattice, primes: &[&OrderPrime]) -> Vec<Lattice> {
    let integral = dual.scaled(&ring.algebra.scalar(dual.index(ring).0)).expect("an index is not 0");
    if primes.len() == 1 {
        return vec![integral];
    }
    let mut products = Vec::<Lattice>::new();
    for part in primes.iter().map(|prime| integral.part_at(&prime.ideal)) {
        products.extend(Vec::from_iter(products.iter().map(|product| product * &part)));
        products.push(part);
    }
    products
}

/// The step from S to T = (P : P), for a type above 2.
struct Descent<'a> {
    prime: &'a OrderPrime<'a>,
    larger: Lattice,
    /// [(T/P)^× : (S/P)^×].
    unit_index: Integer,
}

impl<'a> Descent<'a> {
    fn new(prime: &'a OrderPrime) -> Self {
        let larger = prime.ideal.multiplicator_ring();
        let units =
            |count: Integer, above: &OrderPrime| count.divided_by(&above.norm) * (&above.norm - Integer::ONE);
        let units =
            primes_of(&larger, prime.above.iter().copied()).iter().fold(larger.index(&prime.ideal).0, units);
        Descent { prime, unit_index: units.divided_by(&(&prime.norm - Integer::ONE)), larger }
    }

    /// A basis of T/P, and the coordinates of one unit from each coset of (S/P)^×.
    fn units(&self, ring: &Lattice) -> (Vec<Element>, Vec<Vec<Integer>>) {
        let residues = Quotient::new(&self.larger, &self.prime.ideal, self.prime.characteristic());
        reserve(
            "the units modulo a prime",
            self.unit_index.to_usize(),
            (2 + residues.dimension()) * size_of::<Integer>(),
        );
        let element =
            |row: &[Integer]| Element::reduced(&ring.algebra, row.to_vec(), self.larger.denominator.clone());
        let basis = Vec::from_iter(residues.lifts.rows().map(element));
        let [products, scalars] =
            [&basis, &ring.elements()].map(|all| Vec::from_iter(all.iter().map(|a| residues.action(a))));
        let is_unit =
            |vector: &Vec<Integer>| Subspace::dimension(&residues.images(vector, &products)) == basis.len();
        let units = residues.lines(&scalars).filter(is_unit).collect();
        (basis, units)
    }

    /// The lattice of least key among those that are weakly equivalent to I and span J over T. They are the
    /// uI' + PJ, for any one of them I' and the units u of T/P.
    fn least(
        &self,
        ideal: &Lattice,
        span: &Lattice,
        target: &Lattice,
        units: &(Vec<Element>, Vec<Vec<Integer>>),
        basis: &KeyBasis,
    ) -> Lattice {
        let (lower, colon, mut random) = (&self.prime.ideal * target, target.colon(span), Random::new(0));
        let (p, degree) = (self.prime.characteristic(), ideal.algebra.degree());
        let multiple = |lattice: &Lattice, element: &Element| {
            lower.plus_rows(
                &(&lattice.basis * &element.numerator_matrix()),
                &(&lattice.denominator * &element.denominator),
            )
        };
        let draw = |bound: usize| {
            let coordinates = Vec::from_iter((0..degree).map(|_| random.signed(bound)));
            Element::reduced(&ideal.algebra, colon.basis.image(&coordinates), colon.denominator.clone())
        };
        let generator =
            (1..).map(draw).find(|element| multiple(span, element) == *target).expect("the draws do not end");
        let first = multiple(ideal, &generator);

        // From here on all rows are over the denominator of J.
        let lifts =
            Quotient::new(&first, &lower, p).lifts.scaled(&target.denominator.divided_by(&first.denominator));
        let images = units.0.iter().map(|b| (&lifts * &b.numerator_matrix()).divided_by(&b.denominator));
        let images = Vec::from_iter(images);
        let reversed = Matrix::with_rows(
            lifts.entries().len(),
            images.iter().map(|rows| basis.reversed(rows).entries().to_vec()),
        );
        let form = basis.form(&lower).scaled(&target.denominator.divided_by(&lower.denominator));
        let modulus = form.triangular_inverse().1;
        let key = |unit: &&Vec<Integer>| {
            let sum =
                hermite_modulo(degree, form.rows().chain(reversed.image(unit).chunks(degree)), &modulus);
            form_key(&sum, &target.denominator)
        };
        let unit = units.1.iter().min_by_key(key).expect("1 is a unit");
        let rows = images
            .iter()
            .zip(unit)
            .fold(Matrix::zero(lifts.height(), degree), |sum, (rows, c)| sum.plus(c.clone(), rows));
        lower.plus_rows(&rows, &target.denominator)
    }
}

/// `primes` are the sorted primes of O above the conductor of R. `distinguished` gives the representative of
/// a weak class with a larger ring.
pub(super) fn representatives<'a>(
    monoid: &Monoid,
    (numbers, ring): (&[usize], &Lattice),
    primes: &[Prime],
    basis: &KeyBasis,
    distinguished: impl Fn(&[usize]) -> &'a Lattice,
) -> WeakRepresentatives {
    let localization = monoid.localization();
    let entry = |lattice: Lattice| {
        (localization.identify(&lattice).0, WeakRepresentative { lattice, vector: Lazy::new() })
    };
    let mut representatives = WeakRepresentatives::from([entry(ring.clone())]);
    let count =
        localization.class_ranges(numbers).try_fold(1usize, |count, range| count.checked_mul(range.len()));
    if count == Some(1) {
        return representatives;
    }
    reserve("the weak classes", count, 2 * size_of_val(ring.basis.entries()));
    let conductor = ring.colon(&localization.maximal_order().lattice(&ring.algebra));
    let singular = primes_of(ring, primes.iter().filter(|prime| prime.contains(&conductor)));
    let dual = ring.trace_dual();
    let types = dimensions(&dual, &singular);
    let mut others = if types.iter().all(|&local| local <= 2) {
        let primes = singular.iter().zip(&types).filter(|(_, local)| **local == 2);
        of_type_two(ring, &dual, &Vec::from_iter(primes.map(|(prime, _)| prime)))
    } else {
        let descent = singular.iter().map(Descent::new).min_by_key(|descent| descent.unit_index.clone());
        let descent = descent.expect("S is not maximal");
        let (units, mut any) = (descent.units(ring), monoid.weak_classes().builder());
        let least = |(done, classes): (usize, Vec<usize>)| {
            report("distinguished weak classes", done);
            let ideal = any(&classes);
            let span = &ideal * &descent.larger;
            descent.least(&ideal, &span, distinguished(&localization.identify(&span).0), &units, basis)
        };
        let classes =
            localization.classes_with_ring(numbers).filter(|classes| !representatives.contains_key(classes));
        classes.enumerate().map(least).collect()
    };
    others.sort_by_cached_key(|ideal| -> (Vec<usize>, Key) {
        (dimensions(ideal, &singular), basis.lattice_key(ideal))
    });
    representatives.extend(others.into_iter().map(entry));
    assert_eq!(Some(representatives.len()), count, "each weak class has a representative");
    representatives
}
