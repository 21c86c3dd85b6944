//! Compiles the C shim around PARI, after checking that a usable libpari is installed.

use std::env;
use std::path::PathBuf;

const ADVICE: &str = "On Debian or Ubuntu, run `apt-get install libpari-dev` or `make deps`. \
    For a PARI outside the compiler's search path, set PARI_PREFIX to its prefix.";

fn main() {
    println!("cargo::rerun-if-changed=src/pari/shim");
    println!("cargo::rerun-if-env-changed=PARI_PREFIX");
    let mut build = cc::Build::new();
    if let Some(prefix) = env::var_os("PARI_PREFIX").map(PathBuf::from) {
        build.include(prefix.join("include"));
        println!("cargo::rustc-link-search=native={}", prefix.join("lib").display());
    }
    if build.clone().file("src/pari/shim/requirements.h").flag("-xc").try_expand().is_err() {
        println!(
            "cargo::error=icm needs a C compiler and PARI 2.15 or later, with its headers and \
             built with thread-local storage. {ADVICE}"
        );
        return;
    }
    build
        .files(["runtime", "interrupt", "values", "operations"].map(|name| format!("src/pari/shim/{name}.c")))
        .flag("-fvisibility=hidden")
        .compile("icm_shim");
    println!("cargo::rustc-link-lib=dylib=pari");
    if env::var("CARGO_CFG_TARGET_OS").as_deref() == Ok("linux") {
        // Idle PARI threads run our code, so the library must stay mapped after `dlclose`.
        println!("cargo::rustc-cdylib-link-arg=-Wl,-soname,libicm.so.0,-z,nodelete");
        if env::var("CARGO_CFG_TARGET_ENV").as_deref() == Ok("gnu") {
            // Calls are stopped by unwinding. In a host with a second unwinder, as Julia is, the shared
            // one can end up bound to parts of both, so the library carries its own.
            println!("cargo::rustc-cdylib-link-arg=-Wl,--push-state,--whole-archive,-lgcc_eh,--pop-state");
        }
        // Otherwise libpari would find our GMP in the command, ahead of the one it was built for.
        println!("cargo::rustc-link-arg=-Wl,--exclude-libs,ALL");
    }
}
