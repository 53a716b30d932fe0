//! Cuts the module in two, so that a visitor's first answer need not wait for the code of steps,
//! plots and examples.
//!
//! In the first part, a deferred function only calls through its slot in a table, and traps while
//! that is empty. The rest imports what it needs from the first, and fills the slots. The page
//! repeats a call that trapped, so the choice of functions affects speed and nothing else.

use std::collections::HashSet;

use walrus::ir::Value;
use walrus::passes::gc;
use walrus::{
    ConstExpr, ElementItems, ElementKind, ExportItem, FunctionBuilder, FunctionId, FunctionKind,
    GlobalKind, ImportKind, ImportedFunction, Module, RefType, TableId,
};

/// How the names of deferred functions begin. Whatever only they call goes with them.
const DEFERRED: [&str; 10] = [
    "surds::api::inspect::",
    "surds::api::plot::",
    "surds::examples::",
    "surds::iterate::",
    "surds::method::<impl surds::method::catalogue::Method>::solve::",
    "surds::plot::",
    "surds::print::picture::",
    "surds::print::program::",
    "surds::school::",
    "surds::series::",
];
/// The name under which the rest imports from the first part.
const FIRST: &str = "first";
const SLOTS: &str = "slots";

/// Takes two copies of one module with its names, and leaves a part in each. Items are matched
/// between the copies by their indices, and are exported under those.
pub fn split(first: &mut Module, rest: &mut Module) {
    let deferred: Vec<_> = first
        .funcs
        .iter()
        .filter(|function| {
            let name = function.name.as_deref().unwrap_or_default();
            DEFERRED.iter().any(|start| name.starts_with(start))
        })
        .map(|function| function.id())
        .collect();
    let size = deferred.len() as u64;
    let table = first
        .tables
        .add_local(false, size, Some(size), RefType::FUNCREF);
    first.exports.add(SLOTS, table);
    for (slot, &function) in (0..).zip(&deferred) {
        forward(first, function, table, slot);
    }
    export_state(first);
    gc::run(first);

    let deferred: Vec<_> = deferred.iter().map(FunctionId::index).collect();
    let kept = first.funcs.iter().map(|function| function.id().index());
    let kept: HashSet<_> = kept.filter(|index| !deferred.contains(index)).collect();
    import_state(rest);
    import_functions(rest, &kept);
    fill_slots(rest, &deferred);
    gc::run(rest);

    let wanted: HashSet<_> = rest.imports.iter().map(|import| &import.name).collect();
    for function in first.funcs.iter_local().map(|(id, _)| id) {
        if wanted.contains(&name(function)) {
            first.exports.add(&name(function), function);
        }
    }
}

fn name(item: impl Into<ExportItem>) -> String {
    match item.into() {
        ExportItem::Function(id) => format!("f{}", id.index()),
        ExportItem::Table(id) => format!("t{}", id.index()),
        ExportItem::Memory(id) => format!("m{}", id.index()),
        ExportItem::Global(id) => format!("g{}", id.index()),
        ExportItem::Tag(id) => format!("x{}", id.index()),
    }
}

/// Replaces the body of a function by a call through a slot.
fn forward(module: &mut Module, function: FunctionId, table: TableId, slot: i32) {
    let signature = module.funcs.get(function).ty();
    let (operands, results) = module.types.params_results(signature);
    let (operands, results) = (operands.to_vec(), results.to_vec());
    let locals: Vec<_> = operands
        .iter()
        .map(|&kind| module.locals.add(kind))
        .collect();
    let mut builder = FunctionBuilder::new(&mut module.types, &operands, &results);
    let mut body = builder.func_body();
    for &local in &locals {
        body.local_get(local);
    }
    body.i32_const(slot).call_indirect(signature, table);
    module.funcs.get_mut(function).kind = FunctionKind::Local(builder.local_func(locals));
}

/// Exports what the two parts must share: the memory, tables and globals, and JavaScript's functions.
fn export_state(module: &mut Module) {
    let mut items: Vec<ExportItem> = Vec::new();
    items.extend(
        module
            .memories
            .iter()
            .map(|memory| ExportItem::from(memory.id())),
    );
    items.extend(
        module
            .tables
            .iter()
            .map(|table| ExportItem::from(table.id())),
    );
    items.extend(
        module
            .globals
            .iter()
            .map(|global| ExportItem::from(global.id())),
    );
    items.extend(
        module
            .imports
            .iter()
            .filter_map(|import| match import.kind {
                ImportKind::Function(function) => Some(ExportItem::from(function)),
                _ => None,
            }),
    );
    for item in items {
        module.exports.add(&name(item), item);
    }
}

/// Imports the memory, tables and globals, and gives up all that would initialise them again.
fn import_state(module: &mut Module) {
    module.start = None;
    module.imports = Default::default();
    module.exports = Default::default();
    module.data = Default::default();
    module.elements = Default::default();
    for memory in module.memories.iter_mut() {
        memory.import = Some(module.imports.add(FIRST, &name(memory.id()), memory.id()));
        memory.data_segments.clear();
    }
    for table in module.tables.iter_mut() {
        table.import = Some(module.imports.add(FIRST, &name(table.id()), table.id()));
        table.elem_segments.clear();
    }
    for global in Vec::from_iter(module.globals.iter().map(|global| global.id())) {
        let import = module.imports.add(FIRST, &name(global), global);
        module.globals.get_mut(global).kind = GlobalKind::Import(import);
    }
}

fn import_functions(module: &mut Module, indices: &HashSet<usize>) {
    for function in module.funcs.iter_mut() {
        let (id, ty) = (function.id(), function.ty());
        if indices.contains(&id.index()) {
            let import = module.imports.add(FIRST, &name(id), id);
            function.kind = FunctionKind::Import(ImportedFunction { import, ty });
        }
    }
}

/// `indices` ascend, as the functions do.
fn fill_slots(module: &mut Module, indices: &[usize]) {
    let size = indices.len() as u64;
    let (table, _) =
        module.add_import_table(FIRST, SLOTS, false, size, Some(size), RefType::FUNCREF);
    let functions = module.funcs.iter().map(|function| function.id());
    let functions = functions.filter(|function| indices.contains(&function.index()));
    let items = ElementItems::Functions(functions.collect());
    let offset = ConstExpr::Value(Value::I32(0));
    module
        .elements
        .add(ElementKind::Active { table, offset }, items);
}
