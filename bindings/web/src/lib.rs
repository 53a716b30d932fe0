//! The library's requests, for JavaScript. Options come as a JSON list of names and values, and a
//! failure is thrown as a string of JSON. `js/index.ts` gives both their types.

use serde_json::{Value, json};
use surds::{Answer, Command, Example, Format, Replay, Request, Setting, Solver, Style};
use wasm_bindgen::prelude::*;

type Result<T> = std::result::Result<T, String>;

/// Lets a panic reach JavaScript with its message, and not as a bare trap.
#[wasm_bindgen(start)]
fn report_panics() {
    std::panic::set_hook(Box::new(|panic| {
        wasm_bindgen::throw_str(&panic.to_string())
    }));
}

/// JavaScript counts a string in UTF-16, and the library in UTF-8.
fn failure(error: &surds::Error, input: &str) -> String {
    let offset = |bytes| input.get(..bytes).unwrap_or(input).encode_utf16().count();
    let span = error
        .span()
        .map(|span| json!({"start": offset(span.start()), "end": offset(span.end())}));
    let failure = json!({
        "kind": error.kind().name(),
        "message": error.message(),
        "span": span,
        "remedy": error.remedy(),
        "json": error.to_json(input, 1),
    });
    failure.to_string()
}

fn usage(message: &str) -> String {
    json!({"kind": surds::ErrorKind::Usage.name(), "message": message}).to_string()
}

fn request(command: Command, options: &str) -> Result<Request> {
    let options: Vec<(String, String)> =
        serde_json::from_str(options).map_err(|error| usage(&error.to_string()))?;
    let options = options.iter().map(|(name, value)| (&**name, &**value));
    Request::new(command, options).map_err(|error| failure(&error, ""))
}

/// An answer, which can be written in any number of ways without being found again.
#[wasm_bindgen]
pub struct Found(Command, Subject);

enum Subject {
    Answer(Box<Answer>),
    Replay(Box<Replay>),
}

/// Carries out a command.
#[wasm_bindgen]
pub fn answer(command: &str, input: &str, options: &str) -> Result<Found> {
    let command = command.parse().map_err(|error| failure(&error, ""))?;
    let answer = request(command, options)?.answer(input);
    let answer = answer.map_err(|error| failure(&error, input))?;
    Ok(Found(command, Subject::Answer(Box::new(answer))))
}

/// Works an example of the papers as its author did.
#[wasm_bindgen]
pub fn replay(id: &str) -> Result<Found> {
    let example = Example::find(id).ok_or_else(|| usage(&format!("there is no example `{id}`")))?;
    let replay = Solver::new().replay(&example);
    let replay = replay.map_err(|error| failure(&error, example.input()))?;
    Ok(Found(Command::Solve, Subject::Replay(Box::new(replay))))
}

#[wasm_bindgen]
impl Found {
    fn written(&self, options: &str, restyle: impl FnOnce(Style) -> Style) -> Result<String> {
        let style = restyle(request(self.0, options)?.style());
        Ok(match &self.1 {
            Subject::Answer(answer) => answer.render(&style),
            Subject::Replay(replay) => replay.render(&style),
        })
    }

    /// As the options ask.
    pub fn render(&self, options: &str) -> Result<String> {
        self.written(options, |style| style)
    }

    /// As text, even with options that would choose LaTeX.
    pub fn text(&self, options: &str) -> Result<String> {
        self.written(options, |style| style.in_format(Format::Text))
    }

    /// As lines of JSON for a page of this width in points, headed by the input.
    pub fn blocks(&self, options: &str, points: u16) -> Result<String> {
        self.written(options, |style| {
            let style = style.in_format(Format::Blocks).width(points);
            style.bare(false).equation(true)
        })
    }

    /// Of a plot, the SVG of each panel and the notes, as JSON; of anything else, `null`.
    pub fn figure(&self) -> String {
        if let Subject::Answer(answer) = &self.1
            && let Answer::Plot(plot) = &**answer
        {
            return json!({"panels": plot.svg_panels(), "notes": plot.notes()}).to_string();
        }
        Value::Null.to_string()
    }
}

/// The names of the commands that suit an input, as JSON.
#[wasm_bindgen]
pub fn suited(input: &str) -> String {
    let commands = Command::suited_to(input).iter();
    Value::from_iter(commands.map(|command| command.name())).to_string()
}

/// Every command with its options, as JSON.
#[wasm_bindgen]
pub fn commands() -> String {
    let setting = |setting: &Setting| {
        json!({
            "name": setting.name(),
            "help": setting.help(),
            "valueName": setting.value_name(),
            "choices": setting.choices(),
            "isOfOutput": setting.is_of_output(),
        })
    };
    let command = |command: &Command| {
        let settings = Value::from_iter(command.settings().map(setting));
        json!({"name": command.name(), "help": command.help(), "settings": settings})
    };
    Value::from_iter(Command::all().iter().map(command)).to_string()
}

/// The papers' examples, as lines of JSON: a description of each, or a table for each paper.
#[wasm_bindgen]
pub fn examples(as_blocks: bool, points: u16) -> String {
    let format = if as_blocks {
        Format::Blocks
    } else {
        Format::Json
    };
    let all = Vec::from_iter(Example::all());
    Example::list(&all, &Style::new(format).width(points))
}
