//! Random orders with lists as long as those of the longest published rows.

use std::ops::Range;

use icm::{Integer, Options, Order, Polynomial};

use crate::common::Random;
use crate::gain::Gain;
use crate::process::{header, milliseconds};

const LENGTHS: Range<u64> = 100_000..250_000;
const ORDERS_IN_A_FAMILY: usize = 5;
const ROUNDS: usize = 41;

/// Three linear or quadratic factors, so the class groups are cheap.
fn product(random: &mut Random) -> String {
    let factor = |_| {
        let coefficients = match random.below(2) {
            0 => vec![random.signed(50), 1],
            _ => vec![random.signed(50), random.signed(8), 1],
        };
        format!("({})", Polynomial::from_coefficients(coefficients))
    };
    (0..3).map(factor).collect()
}

/// Of degree 4 to 7, with roots that nearly share a divisor. The index is large, and often the discriminant.
fn scaled(random: &mut Random) -> String {
    let (degree, scale) = (4 + random.below(4), 2 + random.below(11) as i64);
    let coefficient = |i| random.signed(3) * scale.pow((degree - i - random.below(2)) as u32);
    Polynomial::from_coefficients(Vec::from_iter((0..degree).map(coefficient).chain([1]))).to_string()
}

/// The Frobenius polynomial of an abelian surface, but for the bounds on its roots. O has hundreds of classes.
fn surface(random: &mut Random) -> String {
    let q = [101, 127, 243, 256, 343][random.below(5)];
    let (a, b) = (random.signed(15), q + random.signed(q as usize));
    Polynomial::from_coefficients([q * q, q * a, b, a, 1]).to_string()
}

/// The length of the list, unless it is out of range. The draw must not depend on the machine, so the limit
/// that drops the hardest orders is on memory and not on time.
fn length(command: &str, polynomial: &str) -> Option<u64> {
    let options = Options::default().with_threads(1).with_memory_limit(10 << 20);
    let order = Order::parse(polynomial).ok()?;
    let size: Integer = match command {
        "overorders" => order.overorders(&options).ok()?.size().clone(),
        "weak" => order.weak_classes(&options).ok()?.size().clone(),
        _ => order.ideal_class_monoid(&options).ok()?.size().clone(),
    };
    size.to_u64().filter(|size| LENGTHS.contains(size))
}

pub fn other_orders() {
    let mut random = Random(1);
    header(&[&["List", "Members", "µs for each", "First member, ms"], &Gain::COLUMNS[..]].concat());
    let mut family = |command, polynomial: fn(&mut Random) -> String| {
        let drawn = std::iter::repeat_with(|| polynomial(&mut random));
        let measure = |(members, f): (u64, String)| {
            let first = milliseconds(&[command, &f, "--list", "--limit", "1"], "1");
            let gain = Gain::measure(&[command, &f, "--list"], ROUNDS);
            let each = 1000.0 * gain.one_thread / members as f64;
            println!("| `{command} {f}` | {members} | {each:.1} | {first:.0} | {gain} |");
        };
        drawn.filter_map(|f| Some((length(command, &f)?, f))).take(ORDERS_IN_A_FAMILY).for_each(measure);
    };
    family("overorders", scaled);
    family("weak", scaled);
    family("monoid", product);
    family("monoid", scaled);
    family("monoid", surface);
}
