//! Limits, cancellation and progress.

use std::ops::ControlFlow;
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use common::*;
use icm::{CancelToken, Error, Options, Order};

/// Orders that would take years, with the stage in which they would spend them.
fn endless() -> [(Order, &'static str); 3] {
    [
        (Order::parse("x^2 - (10^70 + 33)(10^80 + 129)").unwrap(), "maximal order"),
        (Order::parse("x^24 - 1000003").unwrap(), "class group"),
        (shrunk("x^9 - 2", 8), "weak classes"),
    ]
}

#[test]
fn the_callback_sees_each_stage_and_can_stop_it() {
    for (order, stage) in endless() {
        let caller = std::thread::current().id();
        let seen = Arc::new(Mutex::new(Vec::new()));
        let threads = seen.clone();
        let options = options().with_progress(move |progress| {
            threads.lock().unwrap().push(std::thread::current().id());
            if progress.stage == stage { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        });
        assert_eq!(order.ideal_class_monoid(&options).err(), Some(Error::Cancelled));
        assert!(seen.lock().unwrap().iter().all(|thread| *thread == caller));
    }
}

#[test]
fn a_time_limit_stops_the_work_and_leaves_the_order_usable() {
    for (order, _) in endless() {
        let outcome = order.ideal_class_monoid(&options().with_time_limit(Duration::from_millis(100)));
        assert!(matches!(outcome, Err(Error::LimitReached(message)) if message.contains("time")));
        assert!(order.as_ideal().is_invertible_in(&order).unwrap());
    }
    assert_eq!(*Order::parse("x^2 + 23").unwrap().ideal_class_monoid(&options()).unwrap().size(), 6.into());
}

#[test]
fn a_listing_goes_on_where_a_token_stopped_it() {
    let token = CancelToken::default();
    let monoid = Order::parse("x^3 + 31x^2 + 43x + 77").unwrap().ideal_class_monoid(&options()).unwrap();
    let mut listing = monoid.iter(&options().with_cancel_token(token.clone())).unwrap();
    let mut ideals: Vec<_> = listing.by_ref().take(20).map(Result::unwrap).collect();
    token.cancel();
    assert_eq!((listing.next(), listing.next()), (Some(Err(Error::Cancelled)), None));
    token.reset();
    listing.seek(&listing.position().clone()).unwrap();
    ideals.extend(listing.map(Result::unwrap));
    assert_eq!(ideals, all(monoid.iter(&options())));
}

#[test]
fn what_cannot_be_held_is_refused() {
    let refused = |order: Order, options: Options| matches!(order.ideal_class_monoid(&options), Err(Error::LimitReached(message)) if message.contains("memory"));
    assert!(refused(shrunk("x^9 - 2", 8), options().with_memory_limit(20 << 20)));
    assert!(refused(Order::parse("x^24 - 1000003").unwrap(), options().with_memory_limit(5 << 20)));
    // SAFETY: the thread is new, and has the stack that PARI needs.
    let here = unsafe { options().with_memory_limit(5 << 20).with_pari_on_calling_thread() };
    let thread = std::thread::Builder::new().stack_size(8 << 20);
    assert!(
        thread.spawn(move || refused(Order::parse("x^24 - 1000003").unwrap(), here)).unwrap().join().unwrap()
    );
    let long = Order::parse("x^200 + 10^90000 x^199 + 1").unwrap();
    let limited = options().with_memory_limit(5 << 20).apply(|| Ok(long.discriminant()));
    assert!(matches!(limited, Err(Error::LimitReached(message)) if message.contains("integers")));
    // There are about p weak classes, for each way in which p can split.
    for p in [1_000_000_000_039, 1_000_000_000_061, 1_000_000_000_063, 1_000_000_000_091, 1_000_000_000_121] {
        assert!(refused(shrunk("x^4 - x - 1", p), options()));
    }
}

#[test]
fn several_threads_give_what_one_thread_gives() {
    for polynomial in ["x^5 - 3x^4 - 5184x^2 + 41472x + 497664", "(x^3 - 3 * 16^3)(x^3 - 4x - 8)"] {
        let sample = |threads| {
            let options = options().with_threads(threads).with_certification(true);
            let monoid = Order::parse(polynomial).unwrap().ideal_class_monoid(&options).unwrap();
            let size = monoid.size().to_u64().unwrap();
            let member = |part: u64| monoid.representative(&(size * part / 16).into(), &options).unwrap();
            (size, monoid.assumes_grh(), Vec::from_iter((0..16).map(|part| member(part).to_string())))
        };
        assert_eq!([2, 5].map(sample), [(); 2].map(|()| sample(1)));
    }
}

#[test]
fn a_nested_call_obeys_the_deadline_and_the_token_around_it() {
    let order = Order::parse("x^24 - 1000003").unwrap();
    // Its own callback ends the inner call, with another error, only if the outer limit is lost.
    let start = Instant::now();
    let give_up = move |_: &_| -> ControlFlow<()> {
        assert!(start.elapsed() < Duration::from_secs(60), "the outer limit was lost");
        ControlFlow::Continue(())
    };
    let inner = options().with_time_limit(Duration::from_secs(3600)).with_progress(give_up);
    let outer = options().with_time_limit(Duration::from_millis(100));
    let outcome = outer.apply(|| order.picard_group(&inner));
    assert!(matches!(outcome, Err(Error::LimitReached(message)) if message.contains("time")));

    let token = CancelToken::default();
    let outcome = options().with_cancel_token(token.clone()).apply(|| {
        token.cancel();
        Ok(order.picard_group(&inner).err())
    });
    assert_eq!(outcome, Ok(Some(Error::Cancelled)));
}

#[test]
fn a_listing_does_not_keep_the_limits_of_the_call_that_made_it() {
    let token = CancelToken::default();
    let monoid = order("x^2 + 23", "x").ideal_class_monoid(&options()).unwrap();
    let listing = options().with_cancel_token(token.clone()).apply(|| monoid.iter(&options()));
    token.cancel();
    assert_eq!(all(listing).len(), 6);
}
