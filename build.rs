//! Compiles the C shim around PARI, after checking that a usable libpari is installed.

use std::path::PathBuf;
use std::process::Command;
use std::{env, fs};

const ADVICE: &str = "On Debian or Ubuntu, run `apt-get install libpari-dev` or `make deps`. \
    For a PARI outside the compiler's search path, set PARI_PREFIX to its prefix.";

fn main() {
    println!("cargo::rerun-if-changed=src/pari/shim");
    println!("cargo::rerun-if-env-changed=PARI_PREFIX");
    let mut build = cc::Build::new();
    let prefix = env::var_os("PARI_PREFIX").map(PathBuf::from);
    if let Some(prefix) = &prefix {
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
        .files(
            ["runtime", "interrupt", "values", "words", "reduction", "chains", "operations"]
                .map(|name| format!("src/pari/shim/{name}.c")),
        )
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
        if prefix.is_none() && env::var_os("CARGO_FEATURE_CLI").is_some() {
            for argument in static_pari(&build.get_compiler()).unwrap_or_default() {
                println!("cargo::rustc-link-arg-bins={argument}");
            }
        }
    }
}

/// The linker's arguments that put the system's `libpari.a` into the command, if a trial program works
/// with it. PARI is then a fifth faster, since it reaches its thread-local stack pointer without a call.
fn static_pari(compiler: &cc::Tool) -> Option<Vec<String>> {
    let run = |command: &mut Command| command.output().ok().filter(|output| output.status.success());
    let archive =
        String::from_utf8(run(compiler.to_command().arg("-print-file-name=libpari.a"))?.stdout).ok()?;
    let archive = fs::canonicalize(archive.trim_end()).ok()?;
    println!("cargo::rerun-if-changed={}", archive.display());

    // The linker takes `-lpari` from the first directory that has one, and here is only the archive.
    let directory = format!("{}/static-pari", env::var("OUT_DIR").ok()?);
    let _ = fs::remove_dir_all(&directory);
    fs::create_dir(&directory).ok()?;
    std::os::unix::fs::symlink(archive, format!("{directory}/libpari.a")).ok()?;
    let gmp = format!("{}/libgmp.a", env::var("DEP_GMP_LIB_DIR").ok()?);
    let search = format!("-L{directory}");
    let arguments = [&search, "-lpari", &gmp, "-lm", "-ldl", "-lpthread", "-lc"];
    let trial = format!("{directory}/trial");
    // Rust's linker may not be the compiler's, and cannot read objects that need link-time optimisation.
    run(compiler
        .to_command()
        .args(["-pie", "-fno-lto", "src/pari/shim/trial.c", "-o", &trial])
        .args(arguments))?;
    run(&mut Command::new(trial))?;
    Some(arguments.map(String::from).into())
}
