//! All elliptic curves over some fields that are not prime, found as Weierstrass equations, against the counts of their
//! isogeny classes. The formulas are those of Silverman, *The Arithmetic of Elliptic Curves*, section III.1 and
//! appendix A.

use std::collections::{BTreeMap, HashSet};

use common::*;
use icm::{AnyIsogenyClass, Integer, IsogenyClasses};

/// A finite field F_p[t]. An element is the number whose digits in base p are its coefficients of 1, t, t², ...
struct Field {
    p: usize,
    size: usize,
    sums: Vec<Vec<usize>>,
    /// The powers of a generator of the units, and the inverse of that list.
    powers: Vec<usize>,
    logarithms: Vec<usize>,
}

impl Field {
    fn new(p: usize, degree: u32) -> Field {
        let size = p.pow(degree);
        let digit_sum = |a: usize, b: usize, place: usize| (a / place + b / place) % p * place;
        let sum = |a, b| (0..degree).map(|exponent| digit_sum(a, b, p.pow(exponent))).sum();
        let sums = Vec::from_iter((0..size).map(|a| Vec::from_iter((0..size).map(|b| sum(a, b)))));

        // Tries each value of t^degree, until the powers of t are all the units.
        for top_power in 1..size {
            // The digits move up, and the one that falls out stands for so many copies of t^degree.
            let times_t = |element: &usize| {
                let top_digit = element * p / size;
                Some((0..top_digit).fold(element * p % size, |sum, _| sums[sum][top_power]))
            };
            let powers = Vec::from_iter(std::iter::successors(Some(1), times_t).take(size - 1));
            if HashSet::<&usize>::from_iter(&powers).len() == size - 1
                && times_t(&powers[size - 2]) == Some(1)
            {
                let logarithms =
                    (0..size).map(|a| powers.iter().position(|&power| power == a).unwrap_or(0)).collect();
                return Field { p, size, sums, powers, logarithms };
            }
        }
        unreachable!("the units of a finite field are cyclic")
    }

    fn product(&self, factors: &[usize]) -> usize {
        if factors.contains(&0) {
            return 0;
        }
        self.powers[factors.iter().map(|&factor| self.logarithms[factor]).sum::<usize>() % (self.size - 1)]
    }

    fn inverse(&self, unit: usize) -> usize {
        self.powers[(self.size - 1 - self.logarithms[unit]) % (self.size - 1)]
    }

    /// A sum of terms, each an integer times a product.
    fn value(&self, terms: &[(i64, &[usize])]) -> usize {
        let term = |(integer, factors): &(i64, &[usize])| {
            self.product(&[integer.rem_euclid(self.p as i64) as usize, self.product(factors)])
        };
        terms.iter().map(term).fold(0, |sum, term| self.sums[sum][term])
    }

    /// The subfield with q elements: 0, 1, a generator of its units, and its other powers.
    fn subfield(&self, q: usize) -> Vec<usize> {
        [0].into_iter().chain(self.powers.iter().copied().step_by((self.size - 1) / (q - 1))).collect()
    }
}

/// y² + a1 xy + a3 y = x³ + a2 x² + a4 x + a6.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
struct Curve {
    a1: usize,
    a2: usize,
    a3: usize,
    a4: usize,
    a6: usize,
}

/// x ↦ u²x + r and y ↦ u³y + su²x + t.
#[derive(Clone, Copy)]
struct Substitution {
    u: usize,
    r: usize,
    s: usize,
    t: usize,
}

/// `None` is the point at infinity.
type Point = Option<(usize, usize)>;

impl Curve {
    fn is_smooth(&self, field: &Field) -> bool {
        let Curve { a1, a2, a3, a4, a6 } = *self;
        let b2 = field.value(&[(1, &[a1, a1]), (4, &[a2])]);
        let b4 = field.value(&[(2, &[a4]), (1, &[a1, a3])]);
        let b6 = field.value(&[(1, &[a3, a3]), (4, &[a6])]);
        let b8 = field.value(&[(1, &[b2, a6]), (-1, &[a1, a3, a4]), (1, &[a2, a3, a3]), (-1, &[a4, a4])]);
        field.value(&[(-1, &[b2, b2, b8]), (-8, &[b4, b4, b4]), (-27, &[b6, b6]), (9, &[b2, b4, b6])]) != 0
    }

    fn substituted(&self, field: &Field, Substitution { u, r, s, t }: Substitution) -> Curve {
        let Curve { a1, a2, a3, a4, a6 } = *self;
        let scaled = |weight: usize, terms: &[(i64, &[usize])]| {
            field.product(&[field.value(terms), field.product(&[field.inverse(u); 6][..weight])])
        };
        let new_a3 = field.value(&[(1, &[a3]), (1, &[r, a1]), (2, &[t])]);
        let cubic = field.value(&[(1, &[a6]), (1, &[r, a4]), (1, &[r, r, a2]), (1, &[r, r, r])]);
        Curve {
            a1: scaled(1, &[(1, &[a1]), (2, &[s])]),
            a2: scaled(2, &[(1, &[a2]), (-1, &[s, a1]), (3, &[r]), (-1, &[s, s])]),
            a3: scaled(3, &[(1, &[new_a3])]),
            a4: scaled(4, &[(1, &[a4]), (-1, &[s, new_a3]), (2, &[r, a2]), (-1, &[t, a1]), (3, &[r, r])]),
            a6: scaled(6, &[(1, &[cubic]), (-1, &[t, a3]), (-1, &[t, t]), (-1, &[r, t, a1])]),
        }
    }

    fn sum(&self, field: &Field, first: Point, (other_x, other_y): (usize, usize)) -> Point {
        let Curve { a1, a2, a3, a4, .. } = *self;
        let Some((x, y)) = first else { return Some((other_x, other_y)) };
        let mut rise = field.value(&[(1, &[other_y]), (-1, &[y])]);
        let mut run = field.value(&[(1, &[other_x]), (-1, &[x])]);
        if rise == 0 && run == 0 {
            rise = field.value(&[(3, &[x, x]), (2, &[a2, x]), (1, &[a4]), (-1, &[a1, y])]);
            run = field.value(&[(2, &[y]), (1, &[a1, x]), (1, &[a3])]);
        }
        if run == 0 {
            return None;
        }
        let slope = field.product(&[rise, field.inverse(run)]);
        let third = field.value(&[
            (1, &[slope, slope]),
            (1, &[a1, slope]),
            (-1, &[a2]),
            (-1, &[x]),
            (-1, &[other_x]),
        ]);
        Some((
            third,
            field.value(&[
                (1, &[slope, x]),
                (-1, &[slope, third]),
                (-1, &[y]),
                (-1, &[a1, third]),
                (-1, &[a3]),
            ]),
        ))
    }

    /// The invariants of the group of the points with these coordinates.
    fn group(&self, field: &Field, coordinates: &[usize]) -> Vec<usize> {
        let Curve { a1, a2, a3, a4, a6 } = *self;
        let mut size = 1;
        let mut exponent = 1;
        for &x in coordinates {
            let cubic = field.value(&[(1, &[x, x, x]), (1, &[a2, x, x]), (1, &[a4, x]), (1, &[a6])]);
            for &y in coordinates {
                if field.value(&[(1, &[y, y]), (1, &[a1, x, y]), (1, &[a3, y])]) == cubic {
                    let multiples =
                        std::iter::successors(Some((x, y)), |&sum| self.sum(field, Some(sum), (x, y)));
                    size += 1;
                    exponent = exponent.max(multiples.count() + 1);
                }
            }
        }
        [size / exponent, exponent].into_iter().filter(|&order| order > 1).collect()
    }
}

/// The smooth equations in the normal forms for the characteristic. Every curve has one.
fn normal_forms(field: &Field, subfield: &[usize]) -> HashSet<Curve> {
    let zero = Curve::default();
    let mut forms = HashSet::new();
    for &a6 in subfield {
        if field.p == 2 {
            forms.extend(subfield.iter().map(|&a2| Curve { a1: 1, a2, a6, ..zero }));
        }
        for &a4 in subfield {
            match field.p {
                2 => {
                    forms.extend(subfield.iter().map(|&a3| Curve { a3, a4, a6, ..zero }));
                }
                3 => forms.extend(subfield.iter().map(|&a2| Curve { a2, a4, a6, ..zero })),
                _ => _ = forms.insert(Curve { a4, a6, ..zero }),
            }
        }
    }
    forms.retain(|curve| curve.is_smooth(field));
    forms
}

/// One equation for each curve up to isomorphism over the subfield, whose degree is `degree`.
fn all_curves(field: &Field, subfield: &[usize], degree: usize) -> Vec<Curve> {
    let generator = subfield[2];
    let basis = &subfield[1..=degree];
    // Between two normal forms of one curve there is a chain of these, through normal forms alone. The pair r = s²
    // keeps the supersingular form in characteristic 2.
    let identity = Substitution { u: 1, r: 0, s: 0, t: 0 };
    let mut substitutions = vec![Substitution { u: generator, ..identity }];
    for &b in basis {
        substitutions.extend([
            Substitution { r: b, ..identity },
            Substitution { s: b, ..identity },
            Substitution { t: b, ..identity },
            Substitution { r: field.product(&[b, b]), s: b, ..identity },
        ]);
    }

    let mut unseen = normal_forms(field, subfield);
    let mut curves = Vec::new();
    for curve in unseen.clone() {
        if unseen.remove(&curve) {
            curves.push(curve);
            let mut pending = vec![curve];
            while let Some(known) = pending.pop() {
                let images = substitutions.iter().map(|&substitution| known.substituted(field, substitution));
                pending.extend(images.filter(|image| unseen.remove(image)));
            }
        }
    }
    curves
}

/// The curves over F_q for q = p^degree, with their points over the extension.
fn compare(p: usize, degree: u32, extension: u32) {
    let q = p.pow(degree);
    let field = Field::new(p, degree * extension);
    let subfield = field.subfield(q);
    let mut by_points = BTreeMap::<usize, BTreeMap<Vec<Integer>, Integer>>::new();
    for curve in all_curves(&field, &subfield, degree as usize) {
        let points = curve.group(&field, &subfield).iter().product();
        let group = curve.group(&field, &field.subfield(field.size)).into_iter().map(Integer::from).collect();
        *by_points.entry(points).or_default().entry(group).or_default() += Integer::ONE;
    }

    let classes = IsogenyClasses::new(1, &q.into(), &options()).unwrap();
    let classes = Vec::from_iter(classes.iter(&options()).map(Result::unwrap));
    // The list goes by the coefficient of x, and so by the number of points.
    assert!(classes.iter().map(|class| small(&class.points)).eq(by_points.keys().copied()), "q = {q}");
    // The others have the trace ±2√q, and are refused.
    for (listed, groups) in classes.iter().zip(by_points.values()).filter(|(class, _)| class.is_square_free) {
        let class = AnyIsogenyClass::parse(&listed.label, &options()).unwrap();
        let counts = class.counts(&1.into(), extension as usize, &options()).unwrap();
        assert_eq!(counts.point_groups, *groups, "{class}");
        assert_eq!(*class.size(), groups.values().sum());
        // A curve is supersingular exactly when it has 1 point modulo p.
        let a_number = usize::from(small(&listed.points) % p == 1);
        assert_eq!(counts.a_numbers, BTreeMap::from([(a_number, counts.classes)]));
    }
}

#[test]
fn the_curves_over_fields_that_are_not_prime() {
    for (p, degree) in [(2, 2), (2, 3), (2, 4), (2, 5), (3, 2), (3, 3), (5, 2), (5, 3), (7, 2), (11, 2)] {
        compare(p, degree, 1);
    }
}

#[test]
fn their_points_over_extensions() {
    for (p, degree, extension) in [(2, 2, 2), (2, 2, 3), (2, 2, 4), (2, 3, 2), (3, 2, 2)] {
        compare(p, degree, extension);
    }
}
