//! How long a call goes on after its token is cancelled, by the clock.

use std::thread;
use std::time::{Duration, Instant};

use icm::{CancelToken, Error, Options, Order};

use crate::process::header;

pub fn delays() {
    type Job = fn(&Order, &Options) -> Option<Error>;
    let jobs: [(&str, &str, Job); 4] = [
        ("PARI's factoring", "x^2 - (10^49 + 9)(10^50 + 151)", |order, options| order.index(options).err()),
        ("PARI's class group", "x^2 + 10^59 + 19", |order, options| order.unit_group(options).err()),
        ("Overorders", "x^10 - 2^100", |order, options| order.overorders(options).err()),
        ("Weak classes", "x^8 - 2^64", |order, options| order.weak_classes(options).err()),
    ];
    header(&["Cancelled in", "Longest delay, ms"]);
    for (stage, polynomial, job) in jobs {
        let delay = |milliseconds| {
            let token = CancelToken::default();
            let options = Options::default().with_cancel_token(token.clone()).with_memory_limit(12 << 30);
            let canceller = thread::spawn(move || {
                thread::sleep(Duration::from_millis(milliseconds));
                token.cancel();
                Instant::now()
            });
            assert_eq!(job(&Order::parse(polynomial).unwrap(), &options), Some(Error::Cancelled));
            Instant::now() - canceller.join().unwrap()
        };
        println!("| {stage} | {} |", [100, 300, 1000, 3000].map(delay).iter().max().unwrap().as_millis());
    }
}
