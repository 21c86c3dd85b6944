//! The indecomposable varieties whose product a variety is.
//!
//! An ideal is a direct sum exactly as its multiplicator ring S has idempotents. An idempotent of the algebra K is a
//! set of its fields, and it lies in S unless some prime of S lies under places on both sides. So the fields fall into
//! groups, which the primes of S join. For each group, the factor is the image of the ideal in the product of those
//! fields.
//!
//! The ideal is LW, where W stands for its weak class and L is a product of the generating primes of Pic(R). Taking
//! images is multiplicative, so that of W is identified once for each weak class, and those of the primes once for each
//! group.

use std::sync::Arc;

use super::frobenius_order::{CACHED, FrobeniusOrder};
use crate::algebra::{Algebra, Lattice};
use crate::arithmetic::{LinearMap, Polynomial};
use crate::isogeny_classes::WeilPolynomial;
use crate::labels::{OfPrimes, Position, PresentedIdeal};
use crate::picard::OfPicard;
use crate::primes::Fiber;
use crate::runtime::{SharedCache, stop};

/// The isogeny class of one group of fields.
pub(super) struct FactorClass {
    /// Their numbers in K, in increasing order.
    pub fields: Vec<usize>,
    pub order: Arc<FrobeniusOrder>,
    /// From L to the class of its image.
    projection: LinearMap<OfPrimes, OfPicard>,
}

/// One factor of a variety.
pub(super) struct Factor {
    pub class: Arc<FactorClass>,
    pub position: Position,
}

/// One factor of W.
struct WeakFactor {
    class: Arc<FactorClass>,
    image: PresentedIdeal,
}

pub(super) struct Products {
    order: Arc<FrobeniusOrder>,
    classes: SharedCache<Vec<usize>, Arc<FactorClass>>,
    /// By the position of W.
    weak_factors: SharedCache<Position, Arc<Vec<WeakFactor>>>,
}

/// The image of an ideal of R in the algebra of a factor of the Weil polynomial.
fn image(ideal: &Lattice, factor: &FrobeniusOrder) -> PresentedIdeal {
    let rows = ideal.basis.rows().map(|row| factor.weil.polynomial.remainder(row.to_vec()));
    // The first member of a Hermite basis is rational, so the image contains its multiples by Z[x].
    factor.labels().presented(&Lattice::span(factor.algebra(), rows, &ideal.denominator, &ideal.basis[0][0]))
}

/// The minimal idempotents of an overorder, each as the numbers of its fields.
pub(super) fn field_groups(order: &FrobeniusOrder, ring: &Lattice) -> Vec<Vec<usize>> {
    let field_count = order.algebra().maximal_order().fields.len();
    let mut groups = Vec::from_iter((0..field_count).map(|field| vec![field]));
    if field_count == 1 {
        return groups;
    }
    // Two fields belong to one idempotent if a chain of primes joins them. A prime with two places above it is
    // singular, so it lies above a singular prime of R.
    let places = order.monoid.localization().primes.iter().flat_map(|prime| prime.places());
    for fiber in Fiber::all(ring, places.cloned()) {
        let meets_prime =
            |group: &mut Vec<usize>| fiber.places.iter().any(|place| group.contains(&place.field));
        let mut joined = Vec::from_iter(groups.extract_if(.., meets_prime).flatten());
        joined.sort_unstable();
        groups.push(joined);
    }
    groups
}

impl Products {
    pub fn new(order: &Arc<FrobeniusOrder>) -> Products {
        Products {
            order: order.clone(),
            classes: SharedCache::new(CACHED),
            weak_factors: SharedCache::new(CACHED),
        }
    }

    /// The factors, by their Weil polynomials from the constant term up. The list is empty for a variety that is
    /// indecomposable.
    pub fn proper_factors(&self, position: &Position) -> Vec<Factor> {
        let weak_factors = self
            .weak_factors
            .get(&position.of_weak_representative(), || Arc::new(self.new_weak_factors(position)));
        let mut factors = Vec::new();
        for WeakFactor { class, image } in weak_factors.iter() {
            let invertible_part = class.projection.apply(&self.order.labels().exponents(position));
            let position = class.order.labels().position_of_product(image, &invertible_part);
            factors.push(Factor { class: class.clone(), position });
        }
        factors
    }

    fn new_weak_factors(&self, position: &Position) -> Vec<WeakFactor> {
        let labels = self.order.labels();
        let groups = field_groups(&self.order, &labels.ring(position).lattice);
        if groups.len() == 1 {
            return Vec::new();
        }
        let mut factors = Vec::new();
        for fields in &groups {
            let class = self.classes.get(fields, || Arc::new(self.new_class(fields)));
            factors
                .push(WeakFactor { image: image(labels.weak_representative(position), &class.order), class });
        }
        factors.sort_by_key(|factor| factor.class.order.weil.polynomial.coefficients().to_vec());
        factors
    }

    /// It shares the class groups of its fields with the whole.
    fn new_class(&self, fields: &[usize]) -> FactorClass {
        let whole = self.order.algebra();
        let mut polynomial = Polynomial::one();
        for &field in fields {
            polynomial = &polynomial * &whole.maximal_order().fields[field].polynomial;
        }
        let weil = WeilPolynomial::new(&polynomial).unwrap_or_else(|error| stop(error));
        let order =
            Arc::new(FrobeniusOrder::new(&Algebra::of_square_free(&polynomial, &whole.field_cache()), weil));

        let classes = self.order.generators().ideals.iter().map(|prime| image(prime, &order).picard_class);
        let projection = LinearMap::new(order.monoid.presentation().rank(), classes);
        FactorClass { fields: fields.to_vec(), order, projection }
    }
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use super::*;
    use crate::picard::PicardClass;
    use crate::varieties::frobenius_order::for_each_sample;

    #[test]
    fn the_factors_are_the_images_of_the_ideal_and_fill_the_dimension() {
        let products_met = Cell::new(0);
        for_each_sample(|order| {
            let products = Products::new(order);
            for (position, ideal) in order.sample_positions().iter().zip(order.sample_ideals()) {
                let factors = products.proper_factors(position);
                if factors.is_empty() {
                    continue;
                }
                products_met.set(products_met.get() + 1);
                let dimensions = factors.iter().map(|factor| factor.class.order.weil.dimension);
                assert_eq!(dimensions.sum::<usize>(), order.weil.dimension);
                for Factor { class, position } in factors {
                    let trivial = PicardClass::zero(class.order.monoid.presentation().rank());
                    assert_eq!(
                        position,
                        class.order.labels().position_of_product(&image(&ideal, &class.order), &trivial)
                    );
                }
            }
        });
        assert!(products_met.get() > 3);
    }
}
