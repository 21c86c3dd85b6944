//! From one local lattice at each singular prime to the lattice in the algebra.
//!
//! The lattices above one rational prime are added up in a Hermite form modulo a power of it. The
//! results for different primes have coprime indices, so they meet entry by entry, by the Chinese
//! remainder theorem. A listing changes few primes at each step, and everything else is kept.

use std::hash::Hash;
use std::ops::Range;

use rustc_hash::FxHashMap;

use super::Localization;
use crate::algebra::{Algebra, Lattice};
use crate::arithmetic::{
    BigResidues, Hermite, Integer, Matrix, Residues, WordResidues, content, hermite_modulo,
    reduce_below_diagonal,
};

/// The entries of the pieces remembered for one rational prime, which keeps memory constant.
const REMEMBERED_ENTRIES: usize = 1 << 15;

/// A lattice at some rational primes, and Z^n at the others: triangular rows that span at least
/// modulus · Z^n, over the least denominator.
struct Piece {
    rows: Matrix,
    modulus: Integer,
    denominator: Integer,
}

impl Piece {
    fn new(rows: Matrix, modulus: &Integer, denominator: &Integer) -> Piece {
        let common = content(denominator, rows.entries());
        let rows = if common.is_one() { rows } else { rows.divided_by(&common) };
        Piece { rows, modulus: modulus.divided_by(&common), denominator: denominator.divided_by(&common) }
    }

    /// The piece, in Hermite form, that agrees with each of two at its own primes.
    fn join(&self, other: &Piece) -> Piece {
        let modulus = &self.modulus * &other.modulus;
        let rows = match WordResidues::new(&modulus) {
            Some(ring) => self.join_in(other, &ring),
            None => self.join_in(other, &BigResidues(modulus.clone())),
        };
        Piece { rows, modulus, denominator: &self.denominator * &other.denominator }
    }

    fn join_in<Z: Residues>(&self, other: &Piece, ring: &Z) -> Matrix {
        let [m, n] = [&self.modulus, &other.modulus].map(|modulus| ring.reduce(modulus));
        let [_, s, t] = ring.bezout(&m, &n);
        // The idempotents that are 1 modulo m and modulo n.
        let (first, second) = (ring.product(&t, &n), ring.product(&s, &m));
        let size = self.rows.height();
        let mut rows = Matrix::zero(size, size);
        for (i, (a, b)) in self.rows.rows().zip(other.rows.rows()).enumerate() {
            let (u, v) =
                (ring.product(&first, &ring.reduce(&b[i])), ring.product(&second, &ring.reduce(&a[i])));
            for (entry, (a, b)) in rows[i][..i].iter_mut().zip(a.iter().zip(b)) {
                *entry = ring.plus_product(&ring.product(&u, &ring.reduce(a)), &v, &ring.reduce(b));
            }
            let pivot = ring.reduce(&(&a[i] * &b[i]));
            rows[i][i] = if Z::is_zero(&pivot) { ring.modulus() } else { pivot };
        }
        reduce_below_diagonal(ring, &mut rows);
        rows.map(Z::lift)
    }
}

/// Adds local lattices to the floor, above one rational prime.
trait Embedding: Send {
    fn sum(&self, lattices: &mut dyn FnMut(usize) -> Matrix) -> Matrix;
}

struct EmbeddingModulo<Z: Residues> {
    floor: Hermite<Z>,
    /// Each singular prime, with the basis of O_P in the algebra's coordinates.
    bases: Vec<(usize, Matrix<Z::Element>)>,
}

impl<Z: Residues> EmbeddingModulo<Z> {
    fn boxed(ring: Z, floor: &Matrix, bases: &[(usize, Matrix)]) -> Box<dyn Embedding> {
        let bases = bases.iter().map(|(prime, basis)| (*prime, ring.reduce_matrix(basis))).collect();
        let mut hermite = Hermite::new(ring.clone(), floor.width());
        floor.rows().for_each(|row| hermite.insert(&mut ring.reduce_vector(row)));
        Box::new(EmbeddingModulo { floor: hermite, bases })
    }
}

impl<Z: Residues> Embedding for EmbeddingModulo<Z> {
    fn sum(&self, lattices: &mut dyn FnMut(usize) -> Matrix) -> Matrix {
        let (mut sum, ring) = (self.floor.clone(), self.floor.ring());
        let mut vector = vec![Z::Element::default(); self.bases[0].1.width()];
        for (prime, basis) in &self.bases {
            for row in ring.reduce_matrix(&lattices(*prime)).rows() {
                ring.add_image(&mut vector, row, basis);
                sum.insert(&mut vector);
            }
        }
        sum.finish()
    }
}

struct RationalPrime<Key> {
    singular_primes: Range<usize>,
    embedding: Box<dyn Embedding>,
    modulus: Integer,
    denominator: Integer,
    remembered: FxHashMap<Vec<Key>, Piece>,
}

/// Builds lattices from local ones, each of which a `Key` names.
pub(crate) struct Gluing<Key> {
    algebra: Algebra,
    /// A number whose prime factors are the rational singular primes.
    singular: Integer,
    primes: Vec<RationalPrime<Key>>,
    keys: Vec<Key>,
    /// The piece away from the singular primes, joined with none, one, ... of those for `keys`.
    joined: Vec<Piece>,
}

impl<Key: Clone + Eq + Hash> Gluing<Key> {
    /// For lattices that all contain `floor`, which contains the conductor, at the singular primes.
    /// At the other primes they are O until [`set_regular_part`](Self::set_regular_part).
    pub fn new(localization: &Localization, floor: &Lattice) -> Self {
        let (algebra, maximal) = (localization.algebra(), localization.maximal_order());
        let floor_rows = floor.basis.scaled(&maximal.denominator.divided_by(&floor.denominator));
        let exponent = floor_rows.triangular_inverse().1;
        let mut end = 0;
        let rational_prime = |above: &[super::SingularPrime]| {
            let (prime, singular_primes) = (above[0].characteristic(), end..end + above.len());
            end = singular_primes.end;
            let [modulus, denominator] =
                [&exponent, &maximal.denominator].map(|number| prime.pow(number.valuation(prime)));
            let bases = above.iter().map(|prime| &prime.basis(algebra.degree()) * &maximal.basis);
            let bases: Vec<(usize, Matrix)> = singular_primes.clone().zip(bases).collect();
            let embedding = match WordResidues::new(&modulus) {
                Some(ring) => EmbeddingModulo::boxed(ring, &floor_rows, &bases),
                None => EmbeddingModulo::boxed(BigResidues(modulus.clone()), &floor_rows, &bases),
            };
            RationalPrime {
                singular_primes,
                embedding,
                modulus,
                denominator,
                remembered: FxHashMap::default(),
            }
        };
        let primes =
            localization.primes.chunk_by(|a, b| a.characteristic() == b.characteristic()).map(rational_prime);
        let mut gluing = Gluing {
            algebra: algebra.clone(),
            singular: localization.index.clone(),
            primes: primes.collect(),
            keys: Vec::new(),
            joined: Vec::new(),
        };
        gluing.set_regular_part(&maximal.basis, &maximal.denominator, &maximal.denominator);
        gluing
    }

    /// Away from the singular primes, lattices are now rows / denominator, where the rows span at
    /// least modulus · Z^n.
    pub fn set_regular_part(&mut self, rows: &Matrix, denominator: &Integer, modulus: &Integer) {
        let regular = |number: &Integer| {
            let mut rest = number.clone();
            while let Some(common) = Some(rest.gcd(&self.singular)).filter(|common| !common.is_one()) {
                rest = rest.divided_by(&common);
            }
            rest
        };
        let modulus = regular(modulus);
        self.joined = vec![Piece::new(
            hermite_modulo(rows.width(), rows.rows(), &modulus),
            &modulus,
            &regular(denominator),
        )];
    }

    /// The lattice with the local parts that `keys` name. `local` gives a basis for the key at a
    /// singular prime, and is asked only if that is not remembered.
    pub fn lattice(&mut self, keys: &[Key], mut local: impl FnMut(usize) -> Matrix) -> Lattice {
        let unchanged = self.keys.iter().zip(keys).take_while(|(old, new)| old == new).count();
        let kept = self.primes.iter().take_while(|prime| prime.singular_primes.end <= unchanged).count();
        self.joined.truncate(kept + 1);
        self.keys.truncate(unchanged);
        self.keys.extend_from_slice(&keys[unchanged..]);
        for prime in &mut self.primes[self.joined.len() - 1..] {
            let (keys, previous) =
                (&keys[prime.singular_primes.clone()], &self.joined[self.joined.len() - 1]);
            if let Some(piece) = prime.remembered.get(keys) {
                self.joined.push(previous.join(piece));
                continue;
            }
            let piece = Piece::new(prime.embedding.sum(&mut local), &prime.modulus, &prime.denominator);
            self.joined.push(previous.join(&piece));
            if prime.remembered.len() * piece.rows.entries().len() >= REMEMBERED_ENTRIES {
                prime.remembered.clear();
            }
            prime.remembered.insert(keys.to_vec(), piece);
        }
        let algebra = self.algebra.clone();
        match self.joined.len() {
            1 => Lattice {
                algebra,
                basis: self.joined[0].rows.clone(),
                denominator: self.joined[0].denominator.clone(),
            },
            _ => {
                let Piece { rows, denominator, .. } = self.joined.pop().expect("a piece was joined");
                Lattice { algebra, basis: rows, denominator }
            }
        }
    }
}
