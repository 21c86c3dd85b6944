//! The first primes of R, by norm, that generate Pic(R).

use super::primes::{Prime, Primes};
use crate::algebra::{Element, Lattice};
use crate::arithmetic::{Integer, Matrix, hermite_modulo, power};
use crate::picard::Presentation;
use crate::runtime::{Error, checkpoint, limits, report, stop};

/// P = pR + αR, where α is a uniformizer at P and a unit at the other primes above p.
struct Generator {
    characteristic: Integer,
    ramification: usize,
    uniformizer: Element,
}

pub(crate) struct Generators {
    primes: Vec<Generator>,
    /// The denominator of R, and an integer that takes Z[x] into R.
    denominator: Integer,
    exponent: Integer,
    pub ideals: Vec<Lattice>,
    /// Their vectors in the presentation.
    pub vectors: Matrix,
}

impl Generators {
    pub fn new(presentation: &Presentation, primes: &Primes) -> Generators {
        let localization = &presentation.localization;
        let (ring, numbers) = (localization.order.lattice(), vec![0; localization.primes.len()]);
        let relations = presentation.relations(&numbers);
        let mut found = Generators {
            primes: Vec::new(),
            denominator: ring.denominator.clone(),
            exponent: ring.exponent(),
            ideals: Vec::new(),
            vectors: Matrix::zero(0, relations.width()),
        };
        let (mut span, mut waiting, mut next) = (relations.clone(), Vec::<Prime>::new(), Integer::from(2));
        while !span.covolume().is_one() {
            report("generators of the Picard group", found.primes.len());
            // Among equals, the earliest has the least position.
            let first = (0..waiting.len()).min_by_key(|&i| (&waiting[i].norm, waiting[i].factor));
            let Some(prime) = first.filter(|&i| waiting[i].norm < next).map(|i| waiting.remove(i)) else {
                let is_regular = |prime: &Prime| {
                    !next.divides(&localization.index) || !prime.contains(localization.conductor())
                };
                waiting.extend(primes.above(&next).into_iter().filter(is_regular));
                next = next.next_prime();
                continue;
            };
            let Prime { characteristic, ramification, uniformizer, .. } = prime;
            // This unit at p takes the uniformizer into R at the other primes.
            let cofactor = localization
                .index
                .divided_by(&characteristic.pow(localization.index.valuation(&characteristic)));
            let generator = Generator {
                uniformizer: uniformizer.times(&ring.algebra.scalar(cofactor)),
                characteristic,
                ramification,
            };
            let ideal = found.times_power(ring, &generator, 1);
            let vector = presentation.class_of(&presentation.extension(&ideal), &numbers, &relations);
            if span.coordinates(vector.clone()).is_none() {
                span = hermite_modulo(span.width(), span.rows().chain([&vector[..]]), &span.covolume());
                found.primes.push(generator);
                found.ideals.push(ideal);
                found.vectors.push_row(&vector);
            }
        }
        found
    }

    /// P^k I = p^⌈k/e⌉ I + α^k I.
    fn times_power(&self, module: &Lattice, prime: &Generator, k: usize) -> Lattice {
        let (algebra, integer) = (&module.algebra, prime.characteristic.pow(k.div_ceil(prime.ramification)));
        let modulus = &integer * &self.exponent;
        let product = |a: &Vec<Integer>, b: &Vec<Integer>| {
            checkpoint();
            Vec::from_iter(
                algebra.multiply(a, b).iter().map(|c| c.divided_by(&self.denominator).modulo(&modulus)),
            )
        };
        let base = Element::numerators(algebra, std::slice::from_ref(&prime.uniformizer), &self.denominator);
        let element = power(&base[0].to_vec(), &k.into(), || unreachable!("k is positive"), product);
        let multiples =
            (&module.basis * &algebra.multiplication_matrix(&element)).divided_by(&self.denominator);
        let rows = module.basis.scaled(&integer).stacked(&multiples);
        Lattice::span(algebra, rows.rows(), &module.denominator, &(module.exponent() * integer))
    }

    /// The product of an R-module and powers of the primes.
    pub fn times(&self, module: &Lattice, exponents: &[Integer]) -> Lattice {
        let factors = || self.primes.iter().zip(exponents).filter(|(_, exponent)| !exponent.is_zero());
        let bits = |(prime, k): (&Generator, &Integer)| {
            k.log2().exp2() * prime.characteristic.log2() / prime.ramification as f64
        };
        let (digits, limit) =
            (factors().map(bits).sum::<f64>() * std::f64::consts::LOG10_2, limits::EXPANDED_DIGITS);
        if digits > limit as f64 {
            stop(Error::LimitReached(format!(
                "the distinguished ideal has about {digits:.1e} digits, above the limit of {limit}"
            )));
        }
        factors().fold(module.clone(), |product, (prime, k)| {
            self.times_power(&product, prime, k.to_usize().expect("it is below the limit"))
        })
    }
}
