//! The library's main calls, without the start of a process. `benches/table` measures the command.

use std::hint::black_box;
use std::time::Duration;

use common::{Random, options};
use criterion::{Criterion, criterion_group, criterion_main};
use icm::Order;

fn benchmarks(criterion: &mut Criterion) {
    let options = options().with_threads(1);
    let monoid = |f: &str| Order::parse(f).unwrap().ideal_class_monoid(&options).unwrap();
    let examples =
        ["x^3 + 31x^2 + 43x + 77", "x^3 - 1000x^2 - 1000x - 1000", "(x^2 + 4x + 7)(x^3 - 9x^2 - 3x - 1)"];
    for (number, f) in (1..).zip(examples) {
        criterion
            .bench_function(&format!("monoid of Example 7.{number}"), |bencher| bencher.iter(|| monoid(f)));
    }
    let order = Order::parse("x^6 + 128").unwrap();
    criterion.bench_function("overorders of x^6 + 128", |bencher| {
        bencher.iter(|| order.overorders(&options).unwrap())
    });
    criterion.bench_function("weak classes of x^6 + 128", |bencher| {
        bencher.iter(|| order.weak_classes(&options).unwrap())
    });

    let monoid = monoid("x^4 + 115x^2 + 2116");
    let mut random = Random(1);
    criterion.bench_function("10000 representatives", |bencher| {
        bencher.iter(|| monoid.iter(&options).unwrap().take(10_000).for_each(|ideal| drop(black_box(ideal))))
    });
    let ideal = random.ideal(monoid.order());
    criterion.bench_function("class of an ideal", |bencher| {
        bencher.iter(|| monoid.class_of(&ideal, &options).unwrap())
    });
    let [first, second] = [(); 2].map(|()| random.index(monoid.size()));
    criterion.bench_function("product of classes", |bencher| {
        bencher.iter(|| monoid.product(&first, &second, &options).unwrap())
    });

    let companion = random.companion(10, 640);
    let [a, b] = [(); 2].map(|()| random.conjugate(&companion, 10, 640));
    criterion.bench_function("conjugator, d = 10, k = 640", |bencher| {
        bencher.iter(|| icm::conjugacy(&a, &b, &options).unwrap().conjugator(&options).unwrap())
    });
}

criterion_group! {
    name = library;
    config = Criterion::default().warm_up_time(Duration::from_millis(500)).measurement_time(Duration::from_secs(2)).sample_size(20);
    targets = benchmarks
}
criterion_main!(library);
