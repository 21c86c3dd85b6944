//! Compiles the C shim around PARI, and links one of three PARIs: the static one that `make` builds and
//! names in `ICM_PRIVATE_PARI`, the shared one under `PARI_PREFIX`, or the system's.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

const SHIM: &str = "src/pari/shim";
const ADVICE: &str = "On Debian or Ubuntu, run `apt-get install libpari-dev`. For a PARI outside the \
    compiler's search path, set PARI_PREFIX to its prefix. `make` needs neither: it builds its own PARI.";

fn main() {
    println!("cargo::rerun-if-changed={SHIM}");
    println!("cargo::rustc-check-cfg=cfg(private_pari)");
    let private = prefix("ICM_PRIVATE_PARI");
    let shared = prefix("PARI_PREFIX");
    let mut build = cc::Build::new();
    if let Some(prefix) = private.as_ref().or(shared.as_ref()) {
        let headers = prefix.join("include");
        if !headers.is_dir() {
            return println!("cargo::error=PARI's prefix has no folder {}. {ADVICE}", headers.display());
        }
        build.include(headers);
    }
    if build.clone().file(format!("{SHIM}/requirements.h")).flag("-xc").try_expand().is_err() {
        return println!(
            "cargo::error=icm needs a C compiler and PARI 2.15 or later, with its headers and \
             built with thread-local storage. {ADVICE}"
        );
    }
    if private.is_some() {
        build.define("ICM_PRIVATE_PARI", None);
        println!("cargo::rustc-cfg=private_pari");
    }
    build.files(shim_sources()).flag("-fvisibility=hidden").compile("icm_shim");

    match (&private, &shared) {
        (Some(prefix), _) => link_private_pari(&prefix.join("lib/libpari.a")),
        (None, Some(prefix)) => link_shared_pari(&prefix.join("lib")),
        (None, None) => println!("cargo::rustc-link-lib=dylib=pari"),
    }
    if env::var("CARGO_CFG_TARGET_OS").as_deref() == Ok("linux") {
        // Idle PARI threads run our code, so the library must stay mapped after `dlclose`.
        println!("cargo::rustc-cdylib-link-arg=-Wl,-soname,libicm.so.0,-z,nodelete");
        if env::var("CARGO_CFG_TARGET_ENV").as_deref() == Ok("gnu") {
            // Calls are stopped by unwinding. In a host with a second unwinder, as Julia is, the shared
            // one can end up bound to parts of both, so the library carries its own. With one, the
            // command too needs only the C library.
            println!("cargo::rustc-link-arg=-Wl,--push-state,--whole-archive,-lgcc_eh,--pop-state");
        }
        // Otherwise libpari would find our GMP in the command, ahead of the one it was built for.
        println!("cargo::rustc-link-arg=-Wl,--exclude-libs,ALL");
        if private.or(shared).is_none() && env::var_os("CARGO_FEATURE_CLI").is_some() {
            for argument in static_pari(&build.get_compiler()).unwrap_or_default() {
                println!("cargo::rustc-link-arg-bins={argument}");
            }
        }
    }
}

fn prefix(variable: &str) -> Option<PathBuf> {
    println!("cargo::rerun-if-env-changed={variable}");
    std::path::absolute(env::var_os(variable)?).ok()
}

fn shim_sources() -> Vec<PathBuf> {
    let entries = fs::read_dir(SHIM).expect("the shim is part of the crate");
    let mut paths: Vec<_> = entries.map(|entry| entry.expect("the shim is readable").path()).collect();
    paths.retain(|path| path.extension().is_some_and(|kind| kind == "c") && !path.ends_with("trial.c"));
    paths.sort();
    paths
}

/// Links a copy of the archive that allocates through `allocations.c`. Its GMP will be the crate's.
fn link_private_pari(archive: &Path) {
    println!("cargo::rerun-if-changed={}", archive.display());
    let folder = env::var("OUT_DIR").expect("cargo sets it");
    let renamed = Command::new(env::var_os("OBJCOPY").unwrap_or("objcopy".into()))
        .args(["malloc", "realloc", "free"].map(|name| format!("--redefine-sym={name}=shim_{name}")))
        .arg(archive)
        .arg(format!("{folder}/libicm_pari.a"))
        .status();
    if !renamed.is_ok_and(|status| status.success()) {
        println!("cargo::error=objcopy could not copy {}.", archive.display());
    }
    println!("cargo::rustc-link-search=native={folder}");
    println!("cargo::rustc-link-lib=static=icm_pari");
}

fn link_shared_pari(folder: &Path) {
    println!("cargo::rustc-link-search=native={}", folder.display());
    println!("cargo::rustc-link-lib=dylib=pari");
    println!("cargo::rustc-link-arg=-Wl,-rpath,{}", folder.display());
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
        .args(["-pie", "-fno-lto", &format!("{SHIM}/trial.c"), "-o", &trial])
        .args(arguments))?;
    run(&mut Command::new(trial))?;
    Some(arguments.map(String::from).into())
}
