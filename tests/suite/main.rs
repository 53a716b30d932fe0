//! The integration tests: one binary, to save link time, with a module for each topic.

mod blocks;
mod closed;
mod expressions;
mod inequalities;
mod inspect;
mod layers;
mod library;
mod quintics;
mod reading;
mod simplifying;
mod solution_set;
mod solving;
mod steps;
mod support;
mod taste;
mod towers;

#[cfg(feature = "cli")]
mod approximating;
#[cfg(feature = "cli")]
mod command;
#[cfg(feature = "cli")]
mod command_line;
#[cfg(feature = "cli")]
mod conditional;
#[cfg(feature = "cli")]
mod evaluate;
#[cfg(feature = "cli")]
mod examples;
#[cfg(feature = "cli")]
mod manual;
#[cfg(feature = "cli")]
mod methods;
#[cfg(feature = "cli")]
mod papers;
#[cfg(feature = "cli")]
mod plot;
#[cfg(feature = "cli")]
mod series;
#[cfg(feature = "cli")]
mod systems;
