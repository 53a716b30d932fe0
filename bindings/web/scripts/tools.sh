# shellcheck shell=bash
# Installs what the build needs. Source it from bindings/web.

target=wasm32-unknown-unknown
export CARGO_TARGET_DIR=$PWD/target
conda=$PWD/target/conda

has_rust_target() {
    [[ -d $(rustc --print target-libdir --target "$target" 2>/dev/null) ]]
}

# Where rustup cannot add the target, conda-forge has a whole toolchain with it.
install_rust_target() {
    has_rust_target && return
    if [[ ! -d $conda/lib/rustlib/$target ]]; then
        rustup target add "$target" 2>/dev/null && has_rust_target && return
        if ! command -v micromamba >/dev/null; then
            echo "Rust has no $target target here: install rustup or micromamba" >&2
            return 1
        fi
        micromamba create --yes --quiet --prefix "$conda" --channel conda-forge \
            rust=1.96.0 "rust-std-$target"
    fi
    PATH=$conda/bin:$PATH
}

install_node_packages() {
    if [[ ! node_modules/.package-lock.json -nt package-lock.json ]]; then
        npm ci --no-audit --no-fund --loglevel error
    fi
}
