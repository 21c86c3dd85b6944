//! The ring W ⊗ O_Q modulo a power of p, with its idempotents and its elements of a given norm.
//!
//! O_Q is the completion of a ring of integers at a place above p, with residue degree f. W = Z_p[y]/(w) is the
//! unramified extension of Z_p of degree a > 1. Its automorphism σ takes y to the root of w that is y^p modulo p, and
//! fixes O_Q. An element of W ⊗ O_Q is a matrix with a rows: row c is its coefficient of y^c, in the basis of O_Q.
//! That basis starts with the first f powers of a root of the *residue polynomial*, which generates the residue field.
//!
//! W ⊗ O_Q is a product of valuation rings, its *components*.

use crate::arithmetic::{Integer, Matrix, Polynomial, Random, Residues, power};
use crate::local::completion::Completion;
use crate::local::filtered::{FilteredModule, Rows, Vector};
use crate::pari;
use crate::runtime::checkpoint;

/// The number of Q among the places of O_Q.
const ONLY_PLACE: usize = 0;

/// W, by matrices whose column c is the image of y^c. They act on an element of W ⊗ O_Q from the left.
pub(super) struct WittRing<Z: Residues> {
    /// Multiplication by y.
    generator: Rows<Z>,
    /// σ.
    frobenius: Rows<Z>,
    /// Multiplication by an element whose trace to Z_p is 1.
    of_trace_one: Rows<Z>,
}

impl<Z: Residues> WittRing<Z> {
    /// To the precision of `module`.
    pub fn new(module: &FilteredModule<Z>, degree: usize) -> Self {
        let ring = &module.ring;
        let prime = Z::lift(&module.prime);
        let modulus = pari::irreducible_polynomial(&prime, degree);
        let generator = ring.reduce_matrix(&modulus.companion_matrix());

        let image_of_y = ring.reduce_vector(&pari::frobenius_lift(&prime, &modulus, module.depth() + 1));
        // The rows y^c σ(y) are the matrix of multiplication by σ(y), and the rows σ(y)^c are that of σ.
        let times_image = ring.krylov(image_of_y, &generator);
        let frobenius = ring.krylov(ring.identity(degree)[0].to_vec(), &times_image);

        // The trace of a finite field is not 0, so it is a unit on some power of y.
        let mut of_trace_one = ring.identity(degree);
        let trace = |matrix: &Rows<Z>| matrix.map(Z::lift).trace();
        while prime.divides(&trace(&of_trace_one)) {
            checkpoint();
            of_trace_one = ring.matrix_product(&generator, &of_trace_one);
        }
        let inverse = ring.inverse(&ring.reduce(&trace(&of_trace_one)));
        ring.scale(of_trace_one.entries_mut(), &inverse);

        WittRing {
            generator: generator.transposed(),
            frobenius: frobenius.transposed(),
            of_trace_one: of_trace_one.transposed(),
        }
    }

    /// a.
    pub fn degree(&self) -> usize {
        self.generator.height()
    }
}

/// An element of W ⊗ O_Q.
pub(super) type Tensor<Z> = Rows<Z>;

/// The map x ↦ factor · τ(x), for a power τ of σ.
#[derive(Clone)]
struct Semilinear<Z: Residues> {
    factor: Tensor<Z>,
    automorphism: Rows<Z>,
}

pub(super) struct TensorRing<'a, Z: Residues> {
    pub witt: &'a WittRing<Z>,
    /// O_Q.
    pub completion: Completion<Z>,
}

impl<Z: Residues> TensorRing<'_, Z> {
    /// An element of O_Q.
    pub fn scalar(&self, element: &[Z::Element]) -> Tensor<Z> {
        let mut tensor = Matrix::zero(self.witt.degree(), element.len());
        tensor[0].clone_from_slice(element);
        tensor
    }

    pub fn one(&self) -> Tensor<Z> {
        self.scalar(&self.completion.one())
    }

    /// sum += factor · term.
    pub fn add_multiple(&self, sum: &mut Tensor<Z>, factor: impl Into<Integer>, term: &Tensor<Z>) {
        let ring = &self.completion.ring;
        ring.add_multiple(sum.entries_mut(), &ring.reduce(&factor.into()), term.entries());
    }

    pub fn times_y(&self, element: &Tensor<Z>) -> Tensor<Z> {
        self.completion.ring.matrix_product(&self.witt.generator, element)
    }

    /// The product with an element of O_Q.
    pub fn scaled(&self, element: &Tensor<Z>, scalar: &[Z::Element]) -> Tensor<Z> {
        self.completion.ring.matrix_product(element, &self.completion.multiplication_matrix(scalar))
    }

    /// By Horner's rule in y.
    pub fn multiply(&self, first: &Tensor<Z>, second: &Tensor<Z>) -> Tensor<Z> {
        let mut product = Matrix::zero(first.height(), first.width());
        for coefficient in first.rows().rev() {
            checkpoint();
            product = self.times_y(&product);
            self.add_multiple(&mut product, 1, &self.scaled(second, coefficient));
        }
        product
    }

    /// σ.
    pub fn conjugate(&self, element: &Tensor<Z>) -> Tensor<Z> {
        self.completion.ring.matrix_product(&self.witt.frobenius, element)
    }

    /// N(β) = β σ(β) ⋯ σ^(a−1)(β), which lies in O_Q. It is the a-th power of the map βσ.
    fn norm(&self, element: &Tensor<Z>) -> Vector<Z> {
        let ring = &self.completion.ring;
        let compose = |outer: &Semilinear<Z>, inner: &Semilinear<Z>| Semilinear {
            factor: self.multiply(&outer.factor, &ring.matrix_product(&outer.automorphism, &inner.factor)),
            automorphism: ring.matrix_product(&outer.automorphism, &inner.automorphism),
        };
        let map = Semilinear { factor: element.clone(), automorphism: self.witt.frobenius.clone() };
        power(&map, &self.witt.degree().into(), || unreachable!("a is positive"), compose).factor[0].to_vec()
    }

    fn random(&self, random: &mut Random) -> Tensor<Z> {
        Matrix::from_fn(self.witt.degree(), self.completion.rank(), |_, _| {
            self.completion.field.random(random)
        })
    }

    /// Some β with N(β) = `unit`. It exists because W is unramified. `residue_polynomial` is that of the place.
    pub fn with_norm(&self, unit: &[Z::Element], residue_polynomial: &Polynomial) -> Tensor<Z> {
        let completion = &self.completion;
        let mut solution = self.with_norm_in_residue_field(unit, residue_polynomial);
        // If θ has the trace 1, then N(1 + θε) = 1 + ε modulo ε². So each step squares the error ε.
        loop {
            let ratio = completion.multiply(unit, &completion.inverse(&self.norm(&solution)));
            if ratio == completion.one() {
                return solution;
            }
            let mut error = self.scaled(&solution, &ratio);
            self.add_multiple(&mut error, -1, &solution);
            self.add_multiple(
                &mut solution,
                1,
                &completion.ring.matrix_product(&self.witt.of_trace_one, &error),
            );
        }
    }

    /// The norm of a scalar is its a-th power. With a probability of 1/a or more, a random unit has the right norm up
    /// to such a power.
    fn with_norm_in_residue_field(&self, unit: &[Z::Element], residue_polynomial: &Polynomial) -> Tensor<Z> {
        let completion = &self.completion;
        let prime = Z::lift(&completion.prime);
        let mut random = Random::new(0);
        loop {
            let candidate = self.random(&mut random);
            let norm = self.norm(&candidate);
            if !completion.is_unit_at(&norm, ONLY_PLACE) {
                continue;
            }
            let ratio = completion.multiply(unit, &completion.inverse(&norm));
            let residue = Vec::from_iter(completion.residue(&ratio, ONLY_PLACE).iter().map(Z::lift));
            if let Some(mut root) =
                pari::finite_field_root(&prime, residue_polynomial, &residue, self.witt.degree())
            {
                root.resize(completion.rank(), Integer::ZERO);
                return self.scaled(&candidate, &completion.ring.reduce_vector(&root));
            }
        }
    }

    /// The idempotent of one component. Modulo its radical, W ⊗ O_Q is a product of fields with p^`component_degree`
    /// elements, one for each component.
    pub fn primitive_idempotent(&self, component_degree: usize) -> Tensor<Z> {
        let prime = Z::lift(&self.completion.prime);
        let vanishing = self.vanishing_on_one_component(component_degree);
        let unit_count = prime.pow(component_degree) - Integer::ONE;
        let mut idempotent = self.one();
        self.add_multiple(
            &mut idempotent,
            -1,
            &power(&vanishing, &unit_count, || self.one(), |a, b| self.multiply(a, b)),
        );

        // So far that holds only modulo the radical. Newton's step is ε ↦ 3ε² − 2ε³.
        loop {
            let square = self.multiply(&idempotent, &idempotent);
            if square == idempotent {
                return idempotent;
            }
            let cube = self.multiply(&square, &idempotent);
            idempotent = square.clone();
            self.add_multiple(&mut idempotent, 2, &square);
            self.add_multiple(&mut idempotent, -2, &cube);
        }
    }

    /// g(z), for a random z and a polynomial g that is its minimal polynomial in just one of those fields.
    fn vanishing_on_one_component(&self, component_degree: usize) -> Tensor<Z> {
        let prime = Z::lift(&self.completion.prime);
        let mut random = Random::new(0);
        loop {
            let element = self.random(&mut random);
            let factors = pari::characteristic_factors(&self.modulo_radical(&element), &prime);
            // Each field gives the characteristic polynomial a power of one factor, of the degree of the field in all.
            let is_of_one_field =
                |(factor, count): &&(Polynomial, usize)| factor.degree() * count == component_degree;
            let Some((factor, _)) = factors.iter().find(is_of_one_field) else { continue };

            let mut value = self.scalar(&self.completion.zero());
            for coefficient in factor.coefficients().iter().rev() {
                value = self.multiply(&value, &element);
                self.add_multiple(&mut value, coefficient.clone(), &self.one());
            }
            return value;
        }
    }

    /// The matrix of multiplication by an element, modulo the radical. The first f members of the basis of O_Q give
    /// its residue field.
    fn modulo_radical(&self, element: &Tensor<Z>) -> Matrix {
        let f = self.completion.residue_dimension();
        let scalars = self.completion.ring.identity(self.completion.rank());
        let mut matrix = Matrix::zero(0, self.witt.degree() * f);
        let mut multiple = element.clone();
        for _ in 0..self.witt.degree() {
            for scalar in scalars.rows().take(f) {
                matrix.push_row(self.scaled(&multiple, scalar).columns(0..f).map(Z::lift).entries());
            }
            multiple = self.times_y(&multiple);
        }
        matrix
    }
}
