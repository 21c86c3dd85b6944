//! Monoids, overorders, weak classes and Picard groups.

use common::{Random, cases, options};
use icm::Order;

use crate::process::{answer, gp, header, milliseconds};

pub fn examples() {
    header(&["`icm monoid`", "ms"]);
    let examples = ["x^3+31x^2+43x+77", "x^3-1000x^2-1000x-1000", "(x^2+4x+7)(x^3-9x^2-3x-1)"];
    (1..).zip(examples).for_each(|(number, f)| {
        println!("| Example 7.{number} | {:.1} |", milliseconds(&["monoid", f], "1"))
    });
    let large = cases("reference-orders").into_iter().filter(|case| case["family"] == "large conductor");
    let times: Vec<f64> =
        large.map(|case| milliseconds(&["monoid", case["polynomial"].as_str().unwrap()], "1")).collect();
    println!(
        "| The slowest of {} with a large conductor | {:.1} |",
        times.len(),
        times.iter().copied().fold(0.0, f64::max)
    );
}

pub fn reference() {
    header(&["Order", "reference.gp, ms", "icm, ms", "Ratio"]);
    let orders = ["x^4+115*x^2+2116", "x^8+16", "x^5+512", "x^6+243", "x^6+128"];
    for f in orders {
        let theirs = gp("", &format!("monoid({f})"));
        let ours = milliseconds(&["monoid", f], "1");
        println!("| `{f}` | {theirs} | {ours:.1} | {:.0} |", theirs / ours);
    }
}

pub const BATCH: [&str; 2] = ["batch", concat!(env!("CARGO_MANIFEST_DIR"), "/tests/data/weil-g3-q3.jsonl")];

pub fn batch() {
    let polynomials: Vec<String> =
        cases("weil-g3-q3").iter().map(|case| case["polynomial"].as_str().unwrap().into()).collect();
    let fields = format!("fields = concat([Vec(factor(f)[, 1]) | f <- [{}]])", polynomials.join(", "));
    let theirs = (0..3).map(|_| gp(&fields, "foreach(fields, f, bnfinit(f))")).fold(f64::MAX, f64::min);
    let ours = milliseconds(&BATCH, "1");
    header(&["Orders", "`bnfinit` alone, ms", "icm, ms", "icm / `bnfinit`"]);
    println!("| {} | {theirs} | {ours:.0} | {:.2} |", polynomials.len(), ours / theirs);
}

pub fn costly_lists() {
    header(&["`icm monoid --list`", "What costs", "Classes", "ms", "µs for a class"]);
    let orders = [
        ("x^4+115x^2+2116", "Nothing: it is ICM_5.6"),
        ("x^6-5x^5+50x^4-125x^3-1875x^2+9375x+62500", "Local pieces seldom repeat"),
        ("x^6+32x^5-286x^4-11299x^3+5000x^2-9822x-2700", "Entries beyond 2^63"),
        ("x^4+15x^3+198x^2+3840x+65536", "O has 2560 classes"),
        ("x^6+x^5+7x^4+20x^3+161x^2+529x+12167", "O has 1340 classes"),
        ("x^4-56x^3+3095x^2-112168x+4012009", "O has 52416 classes"),
        ("x^2+x+250000002", "It is O"),
    ];
    for (f, cause) in orders {
        let classes = answer(&["monoid", f])["classes"].as_f64().unwrap();
        let time = milliseconds(&["monoid", f, "--list"], "1");
        println!("| `{f}` | {cause} | {classes} | {time:.0} | {:.1} |", 1000.0 * time / classes);
    }
}

pub fn costly_work() {
    header(&["Work", "icm", "Beside it"]);
    let f =
        "x^12-4*x^11+15*x^10-36*x^9+70*x^8-130*x^7+223*x^6-650*x^5+1750*x^4-4500*x^3+9375*x^2-12500*x+15625";
    let ours = 1000.0 * milliseconds(&["monoid", f, "--order", "x,5/x", "--list"], "1") / 241924.0;
    let theirs = gp(
        &format!("K = bnfinit({f}); A = K.gen[1]"),
        "for(i = 1, 1000, A = idealred(K, idealmul(K, A, K.gen[1])))",
    );
    println!(
        "| Listing 241924 classes of O in degree 12 | {ours:.0} µs a class | {theirs:.0} µs for GP's `idealred(idealmul())` |"
    );
    println!(
        "| `monoid x^16-1 --table`, 1506 classes | {:.0} ms | |",
        milliseconds(&["monoid", "x^16-1", "--table"], "1")
    );
    let [matrices, ideals] =
        ["matrices", "monoid"].map(|command| milliseconds(&[command, "x^4+115x^2+2116", "--list"], "1"));
    println!("| `matrices --list` on ICM_5.6 | {matrices:.0} ms | {ideals:.0} ms for the ideals |");
    let [long, short] =
        ["5001", "1"].map(|limit| milliseconds(&["matrices", "x^30-1", "--list", "--limit", limit], "1"));
    println!("| `matrices x^30-1 --list` | {:.2} ms a class | |", (long - short) / 5000.0);

    let f = "x^3-65537^2";
    let monoid = Order::parse(f).unwrap().ideal_class_monoid(&options()).unwrap();
    let mut random = Random(22);
    let [first, second] =
        [(); 2].map(|()| monoid.representative(&random.index(monoid.size()), &options()).unwrap());
    let product = first.product(&second).unwrap().to_string();
    let arguments = ["monoid", f, "--identify", &product, "--no-multiplier"];
    let [without, with] = [&arguments[..], &arguments[..4]].map(|arguments| milliseconds(arguments, "1"));
    println!(
        "| `monoid {f} --identify` of a product, with `--no-multiplier` | {without:.0} ms | {with:.0} ms with the multiplier |"
    );
}

pub fn growth() {
    header(&["Order", "Weak classes", "`icm monoid`, ms"]);
    let row = |name: String, f: &str, generators: &str| {
        let arguments = ["monoid", f, "--order", generators];
        println!(
            "| {name} | {} | {:.1} |",
            answer(&arguments)["weak_classes"],
            milliseconds(&arguments, "1")
        );
    };
    // In Q(ζ_5) a prime splits into four, one or two primes as it is 1, ±2 or 4 modulo 5.
    for p in [11, 13, 19, 101, 103, 109, 1021, 1013, 1009, 10061, 10007, 10009] {
        row(format!("Z + {p} O in Q(ζ_5)"), "x^4+x^3+x^2+x+1", &format!("{p}x, {p}x^2, {p}x^3"));
    }
    for p in ["1009", "10^6+3", "10^9+7", "10^12+39", "10^15+37", "10^18+3", "10^18+9", "10^18+31"] {
        row(format!("x^3 − 2p^3, p = {p}"), &format!("x^3-2*({p})^3"), "x");
    }
}
