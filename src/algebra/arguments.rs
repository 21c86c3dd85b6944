//! The signs and the arguments of products of powers under the embeddings in C, without multiplying them out.
//! No base is a zero divisor.

use super::Element;
use super::complex::ComplexEmbeddings;
use crate::arithmetic::{Integer, Matrix, PowerProduct, add_multiple};
use crate::pari;

impl ComplexEmbeddings {
    /// Whether the product is negative under each real embedding.
    pub fn signs_of_product(&self, product: &PowerProduct<Element>) -> Vec<bool> {
        let odd_powers = product.factors().iter().filter(|(_, exponent)| exponent.is_odd());
        let signs = self.signs(&Vec::from_iter(odd_powers.map(|(base, _)| base)));
        let is_negative =
            |embedding: usize| signs.iter().filter(|of_base| of_base[embedding]).count() % 2 == 1;
        (0..self.real_count()).map(is_negative).collect()
    }

    /// For each embedding, the k for which the image of the product has the argument 2πk / `parts`. It must be known
    /// that there is such an integer.
    pub fn arguments_of_product(&self, product: &PowerProduct<Element>, parts: &Integer) -> Vec<Integer> {
        // The argument of each base is off by less than 2^(1 − bits) turns, so the sum is off by less than 1/(4 parts).
        let weight: Integer = product.factors().iter().map(|(_, exponent)| exponent.abs()).sum();
        let bits = weight.bits() + parts.bits() + 3;

        let bases = Vec::from_iter(product.factors().iter().map(|(base, _)| base));
        let images = self.of_numerators(&bases, bits);
        let mut sums = vec![Integer::ZERO; self.count()];
        for ((_, exponent), balls) in product.factors().iter().zip(&images.balls) {
            // PARI takes rows (a, b, k) for (a + bi)/2^k, and gives each argument in turns, times 2^bits. A positive
            // factor, such as 2^k or a denominator, does not change it.
            let centres = balls.iter().map(|ball| [ball.real.clone(), ball.imaginary.clone(), Integer::ZERO]);
            let logarithms = pari::complex_logarithms(&Matrix::with_rows(3, centres), bits);
            let arguments = Vec::from_iter(logarithms.into_iter().map(|logarithm| logarithm.argument));
            add_multiple(&mut sums, exponent, &arguments);
        }
        let turn = Integer::ONE.shifted_left(bits);
        sums.iter().map(|sum| (sum * parts).nearest_quotient(&turn).modulo(parts)).collect()
    }
}
