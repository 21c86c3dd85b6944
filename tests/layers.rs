//! The files of the library and of the command import each other one way only.
//!
//! A name that a `mod.rs` passes on with `pub use` counts as an import of the file that defines it. Paths in the
//! code count like those of `use`, except inside macros. Inline modules of tests may use anything.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use syn::visit::{self, Visit};
use syn::{Attribute, Item, UseTree, Visibility};

/// The names from the root of a crate to a module or an item.
type ItemPath = Vec<String>;

/// The paths in a file, as it writes them.
#[derive(Default)]
struct File {
    imports: Vec<ItemPath>,
    exports: Vec<ItemPath>,
    /// What each name that a `use` brings in stands for.
    used_names: BTreeMap<String, ItemPath>,
    /// The submodules that have files of their own.
    children: Vec<String>,
}

fn is_for_tests(attributes: &[Attribute]) -> bool {
    let mut conditions = attributes.iter().filter(|attribute| attribute.path().is_ident("cfg"));
    conditions.any(|condition| condition.parse_args::<syn::Ident>().is_ok_and(|name| name == "test"))
}

impl Visit<'_> for File {
    fn visit_item(&mut self, item: &Item) {
        match item {
            Item::Mod(child) if child.content.is_none() => self.children.push(child.ident.to_string()),
            Item::Mod(child) if is_for_tests(&child.attrs) => {}
            Item::Use(declaration) if matches!(declaration.vis, Visibility::Inherited) => {
                for (name, path) in flatten(&declaration.tree, Vec::new()) {
                    self.imports.push(path.clone());
                    self.used_names.insert(name, path);
                }
            }
            Item::Use(declaration) => {
                for (name, path) in flatten(&declaration.tree, Vec::new()) {
                    assert_eq!(
                        path.last(),
                        Some(&name),
                        "an export keeps its name, so that it can be followed"
                    );
                    self.exports.push(path);
                }
            }
            _ => visit::visit_item(self, item),
        }
    }

    fn visit_path(&mut self, path: &syn::Path) {
        let mut names = Vec::from_iter(path.segments.iter().map(|segment| segment.ident.to_string()));
        // After `use crate::text`, the path `text::read` imports the file that defines `read`.
        if let Some(start) = self.used_names.get(&names[0]).filter(|_| names.len() > 1) {
            names.splice(..1, start.iter().cloned());
        }
        // A single word in lower case is a variable or a function, even if a module has that name too.
        if names.len() > 1 || names[0].starts_with(char::is_uppercase) {
            self.imports.push(names);
        }
        visit::visit_path(self, path);
    }

    /// The path in `pub(in path)` imports nothing.
    fn visit_visibility(&mut self, _: &Visibility) {}
}

/// Each path of a `use`, with the name that it gets in the file.
fn flatten(tree: &UseTree, prefix: ItemPath) -> Vec<(String, ItemPath)> {
    let extended = |name: &syn::Ident| match name.to_string() {
        name if name == "self" && !prefix.is_empty() => prefix.clone(),
        name => [prefix.clone(), vec![name]].concat(),
    };
    let under_own_name = |path: ItemPath| vec![(path.last().unwrap().clone(), path)];
    match tree {
        UseTree::Path(path) => flatten(&path.tree, extended(&path.ident)),
        UseTree::Name(name) => under_own_name(extended(&name.ident)),
        UseTree::Rename(rename) => vec![(rename.rename.to_string(), extended(&rename.ident))],
        UseTree::Glob(_) => under_own_name([prefix, vec!["*".into()]].concat()),
        UseTree::Group(group) => group.items.iter().flat_map(|item| flatten(item, prefix.clone())).collect(),
    }
}

/// A path into another crate becomes one into the module itself, which does no harm.
fn absolute(module: &ItemPath, path: &ItemPath) -> ItemPath {
    let mut result = module.clone();
    for name in path {
        match name.as_str() {
            "crate" => result.clear(),
            "super" => drop(result.pop()),
            "self" => {}
            _ => result.push(name.clone()),
        }
    }
    result
}

/// Reads the file of a module, and those of its submodules.
fn read(source: &Path, module: ItemPath, files: &mut BTreeMap<ItemPath, File>) {
    let mut file = File::default();
    file.visit_file(&syn::parse_file(&std::fs::read_to_string(source).unwrap()).unwrap());
    let has_glob = file.exports.iter().any(|export| export.last().unwrap() == "*");
    assert!(!has_glob, "{source:?} must name what it exports, so that each name can be followed");

    // A file without submodules is no index of names: it depends on what it passes on.
    if file.children.is_empty() {
        file.imports.extend(file.exports.iter().cloned());
    }

    for name in &file.children {
        let single = source.with_file_name(format!("{name}.rs"));
        let child_source = if single.exists() { single } else { source.with_file_name(name).join("mod.rs") };
        read(&child_source, [module.clone(), vec![name.clone()]].concat(), files);
    }
    files.insert(module, file);
}

/// The module that defines the item at an absolute path, through any number of exports.
fn defining_file(files: &BTreeMap<ItemPath, File>, path: &[String]) -> ItemPath {
    let length = (0..=path.len()).rfind(|&length| files.contains_key(&path[..length])).unwrap();
    let module = path[..length].to_vec();
    for export in &files[&module].exports {
        let origin = absolute(&module, export);
        // An export of the module's own item leads nowhere else.
        if origin.last() == path.get(length) && origin[..] != path[..=length] {
            return defining_file(files, &origin);
        }
    }
    module
}

/// The files that lie on a circle of imports, or import one that does.
fn tangled(mut imports: BTreeMap<ItemPath, BTreeSet<ItemPath>>) -> Vec<String> {
    loop {
        let remaining = BTreeSet::from_iter(imports.keys().cloned());
        imports.retain(|_, imported| imported.iter().any(|other| remaining.contains(other)));
        if imports.len() == remaining.len() {
            return imports.keys().map(|file| file.join("/")).collect();
        }
    }
}

#[test]
fn no_files_import_each_other_in_a_circle() {
    for root in ["src/lib.rs", "src/bin/icm/main.rs"] {
        let mut files = BTreeMap::new();
        read(&Path::new(env!("CARGO_MANIFEST_DIR")).join(root), Vec::new(), &mut files);
        let mut imports = BTreeMap::new();
        for (module, file) in &files {
            let imported = file.imports.iter().map(|path| defining_file(&files, &absolute(module, path)));
            imports.insert(module.clone(), BTreeSet::from_iter(imported.filter(|other| other != module)));
        }
        assert_eq!(tangled(imports.clone()), [""; 0], "in {root}");

        // A circle must be seen: let the files that one file imports import it too.
        let (file, imported) = imports.clone().into_iter().find(|(_, imported)| imported.len() > 1).unwrap();
        for other in imported {
            imports.get_mut(&other).unwrap().insert(file.clone());
        }
        assert!(tangled(imports).contains(&file.join("/")));
    }
}
