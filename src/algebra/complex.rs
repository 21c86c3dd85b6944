//! The images of elements of K under its n ring homomorphisms to C, the *embeddings*, with proved errors.
//!
//! K is given as a product of rings Q[x]/(f), and an embedding takes the x of one of them to a root of its f. The real
//! embeddings come first. Within each kind they go by the polynomial, and then in the order of [`OrderedRoots`].

use super::roots::OrderedRoots;
use super::{Algebra, Element};
use crate::arithmetic::{Ball, Integer, Rational};
use crate::pari;
use crate::runtime::{Options, Result, checkpoint, limits, require, run};

/// An approximation of a complex number.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Complex {
    /// The real part.
    pub real: Rational,
    /// The imaginary part.
    pub imaginary: Rational,
}

/// The embeddings of an algebra, to any precision.
pub(crate) struct ComplexEmbeddings {
    algebra: Algebra,
    /// For each polynomial.
    roots: Vec<OrderedRoots>,
}

/// The images of some vectors of coordinates.
pub(crate) struct Images {
    /// For each vector, a ball for each embedding.
    pub balls: Vec<Vec<Ball>>,
    /// The bits after the point in each ball.
    pub bits: usize,
}

impl ComplexEmbeddings {
    pub fn new(algebra: &Algebra) -> ComplexEmbeddings {
        let roots = algebra.pieces().map(|(polynomial, _)| OrderedRoots::new(polynomial)).collect();
        ComplexEmbeddings { algebra: algebra.clone(), roots }
    }

    /// The number of embeddings.
    pub fn count(&self) -> usize {
        self.algebra.degree()
    }

    /// The number of real embeddings.
    pub fn real_count(&self) -> usize {
        self.roots.iter().map(|roots| roots.real_count).sum()
    }

    /// For each embedding, the images of the basis of the algebra.
    fn basis_images(&self, bits: usize) -> Option<Vec<Vec<Ball>>> {
        let mut real = Vec::new();
        let mut complex = Vec::new();
        for (roots, (_, range)) in self.roots.iter().zip(self.algebra.pieces()) {
            for (number, root) in roots.at_precision(bits)?.iter().enumerate() {
                checkpoint();
                let mut images = vec![Ball::default(); self.algebra.degree()];
                images[range.clone()].clone_from_slice(&root.powers(range.len(), bits));
                // An algebra from a multiplication table knows its basis in the powers of a primitive element, which
                // is then the x.
                if let Some(basis) = self.algebra.table().map(|table| &table.in_powers) {
                    let image = |row| Ball::combination(row, &images).divided_by(&basis.denominator);
                    images = basis.numerator.rows().map(image).collect();
                }
                if number < roots.real_count { real.push(images) } else { complex.push(images) }
            }
        }
        real.extend(complex);
        Some(real)
    }

    /// What `attempt` makes of the images of some vectors, at the first precision from `least_bits` on at which it
    /// succeeds.
    pub fn refined<T>(
        &self,
        vectors: &[&[Integer]],
        least_bits: usize,
        mut attempt: impl FnMut(Images) -> Option<T>,
    ) -> T {
        let mut bits = self.roots.iter().map(|roots| roots.bits).fold(least_bits, usize::max);
        loop {
            if let Some(basis) = self.basis_images(bits) {
                let images = |vector: &&[Integer]| {
                    checkpoint();
                    basis.iter().map(|images| Ball::combination(vector, images)).collect()
                };
                if let Some(result) = attempt(Images { balls: vectors.iter().map(images).collect(), bits }) {
                    return result;
                }
            }
            bits *= 2;
        }
    }

    /// The images of the elements times their denominators. The radius of each ball is at most 2^−precision times the
    /// absolute value of any of its members. So an image that is 0 is exact.
    pub fn of_numerators(&self, elements: &[&Element], precision: usize) -> Images {
        let vectors = Vec::from_iter(elements.iter().map(|element| element.coordinates()));
        let size = vectors.iter().copied().flatten().map(Integer::bits).max().unwrap_or(0);
        let is_precise = |ball: &Ball| ball.lower_bound() > ball.radius.shifted_left(precision);

        self.refined(&vectors, precision + size + 64, |mut images| {
            for (element, balls) in elements.iter().zip(&mut images.balls) {
                let precise_count = balls.iter().filter(|ball| is_precise(ball)).count();
                // The images are the eigenvalues of multiplication, so its rank is the number of those that are not 0.
                if precise_count < balls.len() && precise_count < pari::rank(&element.numerator_matrix()) {
                    return None;
                }
                balls.iter_mut().filter(|ball| !is_precise(ball)).for_each(|ball| *ball = Ball::default());
            }
            Some(images)
        })
    }

    /// For each element, whether its image under each real embedding is negative.
    pub fn signs(&self, elements: &[&Element]) -> Vec<Vec<bool>> {
        let is_negative = |ball: &Ball| ball.real.is_negative();
        let signs = |balls: &Vec<Ball>| balls[..self.real_count()].iter().map(is_negative).collect();
        self.of_numerators(elements, 0).balls.iter().map(signs).collect()
    }
}

/// Refuses a number of binary digits that is 0, or too large.
pub(crate) fn require_precision(bits: usize) -> Result<()> {
    require!(bits > 0, "the precision is 0 bits");
    limits::check("the number of bits of precision", bits, limits::PRECISION)
}

impl Algebra {
    /// The number of real [embeddings](Element::embeddings). They come first, and are the *real places*.
    pub fn real_place_count(&self, options: &Options) -> Result<usize> {
        run(options, || Ok(ComplexEmbeddings::new(self).real_count()))
    }
}

impl Element {
    /// The images under all n embeddings of the algebra in C. Each is proved to differ from the true value by at most
    /// 2^−bits times its absolute value, and a real embedding gives the imaginary part 0.
    ///
    /// In Q\[x\]/(f) they are sorted by the image of x: the real roots of f in increasing order, and then the others
    /// by real part and by imaginary part. Real parts that agree to about 128 bits after the point may count as equal.
    /// In a product of such rings all real embeddings come first. The order does not depend on `bits`.
    pub fn embeddings(&self, bits: usize, options: &Options) -> Result<Vec<Complex>> {
        require_precision(bits)?;
        run(options, || {
            let images = ComplexEmbeddings::new(&self.algebra).of_numerators(&[self], bits);
            let denominator = self.denominator.shifted_left(images.bits);
            let value = |ball: &Ball| Complex {
                real: Rational::new(&ball.real, &denominator),
                imaginary: Rational::new(&ball.imaginary, &denominator),
            };
            Ok(images.balls[0].iter().map(value).collect())
        })
    }
}
