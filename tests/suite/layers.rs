//! Holds the table of layers in docs/architecture.md against the source.

use std::fs;
use std::path::{Path, PathBuf};

fn project() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// From the lowest up.
fn layers() -> Vec<String> {
    let page = fs::read_to_string(project().join("docs/architecture.md")).unwrap();
    let names = page
        .lines()
        .filter_map(|line| line.strip_prefix("| `")?.split_once('`'));
    names.map(|(name, _)| name.to_owned()).collect()
}

fn entries(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    fs::read_dir(folder)
        .unwrap()
        .map(|entry| entry.unwrap().path())
}

fn files(path: PathBuf) -> Vec<PathBuf> {
    if path.is_dir() {
        entries(&path).flat_map(files).collect()
    } else {
        vec![path]
    }
}

#[test]
fn each_module_is_listed_and_uses_only_lower_ones() {
    let layers = layers();
    let (mut listed, mut faults) = (0, Vec::new());
    for module in entries(&project().join("src")) {
        let name = module.file_stem().unwrap().to_str().unwrap().to_owned();
        let Some(place) = layers.iter().position(|layer| *layer == name) else {
            assert!(name == "lib" || name == "main", "{name} is not listed");
            continue;
        };
        listed += 1;
        for file in files(module) {
            let source = fs::read_to_string(&file).unwrap();
            let higher = layers[place + 1..].iter();
            let used = higher.filter(|layer| source.contains(&format!("crate::{layer}::")));
            faults.extend(used.map(|layer| format!("{} uses {layer}", file.display())));
        }
    }
    assert_eq!(listed, layers.len(), "a listed module does not exist");
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn the_command_line_uses_only_the_public_api() {
    let layers = layers();
    for file in files(project().join("src/cli")) {
        let source = fs::read_to_string(&file).unwrap();
        let modules = layers.iter().map(|layer| format!("surds::{layer}::"));
        for path in modules.chain(["crate::".to_owned()]) {
            assert!(!source.contains(&path), "{} has {path}", file.display());
        }
    }
}
