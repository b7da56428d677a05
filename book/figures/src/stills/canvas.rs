//! Draws SVG for the book. Colours come from book/theme/figures.css, so that a figure suits every theme.

pub type Point = (f64, f64);

/// The height of a box in a row of [`Canvas::cells`].
pub const CELL_HEIGHT: f64 = 28.0;

/// What a shape or a text means, which decides its colour.
#[derive(Clone, Copy, PartialEq)]
pub enum Tone {
    Plain,
    Muted,
    Blue,
    Orange,
    Green,
    Red,
}

impl Tone {
    fn class(self) -> &'static str {
        match self {
            Self::Plain => "plain",
            Self::Muted => "muted",
            Self::Blue => "blue",
            Self::Orange => "orange",
            Self::Green => "green",
            Self::Red => "red",
        }
    }
}

/// Later shapes cover earlier ones. Keep to 640 wide or less, so that the text can be read on a phone.
pub struct Canvas {
    size: Point,
    shapes: String,
}

impl Canvas {
    pub fn new(width: f64, height: f64) -> Self {
        Self { size: (width, height), shapes: String::new() }
    }

    /// Code and data: 14 high and 8.4 a character, centred on `at`.
    pub fn code(&mut self, at: Point, text: &str, tone: Tone) {
        self.text(at, text, tone, "code middle");
    }

    /// Words: 13 high and about 6.5 a character, centred on `at`.
    pub fn label(&mut self, at: Point, text: &str, tone: Tone) {
        self.text(at, text, tone, "middle");
    }

    /// Words that start at `at`.
    pub fn label_from(&mut self, at: Point, text: &str, tone: Tone) {
        self.text(at, text, tone, "start");
    }

    /// Words that end at `at`.
    pub fn label_to(&mut self, at: Point, text: &str, tone: Tone) {
        self.text(at, text, tone, "end");
    }

    /// A box, from its top left corner.
    pub fn rect(&mut self, (x, y): Point, (width, height): Point, tone: Tone) {
        self.shapes += &format!(
            "<rect class=\"{}\" x=\"{x:.1}\" y=\"{y:.1}\" width=\"{width:.1}\" height=\"{height:.1}\" rx=\"3\"/>\n",
            tone.class()
        );
    }

    pub fn circle(&mut self, (x, y): Point, radius: f64, tone: Tone) {
        self.shapes += &format!(
            "<circle class=\"{}\" cx=\"{x:.1}\" cy=\"{y:.1}\" r=\"{radius:.1}\"/>\n",
            tone.class()
        );
    }

    pub fn line(&mut self, points: &[Point], tone: Tone) {
        let points: Vec<String> = points.iter().map(|(x, y)| format!("{x:.1},{y:.1}")).collect();
        self.shapes +=
            &format!("<polyline class=\"{}\" points=\"{}\"/>\n", tone.class(), points.join(" "));
    }

    pub fn arrow(&mut self, from: Point, to: Point, tone: Tone) {
        let length = (to.0 - from.0).hypot(to.1 - from.1);
        let (dx, dy) = ((to.0 - from.0) / length, (to.1 - from.1) / length);
        let barb = |side: f64| (to.0 - 7.0 * dx - side * dy, to.1 - 7.0 * dy + side * dx);
        self.line(&[from, to], tone);
        self.line(&[barb(4.0), to, barb(-4.0)], tone);
    }

    /// A box with `text` in its middle, from its top left corner. Returns the x of its right edge.
    pub fn cell(&mut self, (x, y): Point, width: f64, text: &str, tone: Tone) -> f64 {
        self.rect((x, y), (width, CELL_HEIGHT), tone);
        let ink = if tone == Tone::Muted { tone } else { Tone::Plain };
        self.code((x + width / 2.0, y + CELL_HEIGHT / 2.0), text, ink);
        x + width
    }

    /// A row of boxes of one width. Returns the x of its right edge.
    pub fn cells(
        &mut self,
        (x, y): Point,
        width: f64,
        cells: impl IntoIterator<Item = (String, Tone)>,
    ) -> f64 {
        cells.into_iter().fold(x, |x, (text, tone)| self.cell((x, y), width, &text, tone))
    }

    /// A bracket that opens upward between two x values, with `text` under it.
    pub fn bracket(&mut self, (left, right): (f64, f64), y: f64, text: &str, tone: Tone) {
        self.line(
            &[(left + 2.0, y), (left + 2.0, y + 5.0), (right - 2.0, y + 5.0), (right - 2.0, y)],
            tone,
        );
        self.label(((left + right) / 2.0, y + 17.0), text, tone);
    }

    /// `description` is what a screen reader says.
    pub fn finish(self, description: &str) -> String {
        let (width, height) = self.size;
        format!(
            "<svg class=\"figure\" xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {width} {height}\" \
             width=\"{width}\" role=\"img\" aria-label=\"{}\">\n{}</svg>\n",
            escaped(description),
            self.shapes
        )
    }

    fn text(&mut self, (x, y): Point, text: &str, tone: Tone, classes: &str) {
        self.shapes += &format!(
            "<text class=\"{classes} {}\" x=\"{x:.1}\" y=\"{y:.1}\">{}</text>\n",
            tone.class(),
            escaped(text)
        );
    }
}

/// Returns a byte as a figure shows it: itself, `␣` for a space, or an escape.
pub fn glyph(byte: u8) -> String {
    if byte == b' ' { "␣".to_owned() } else { byte.escape_ascii().to_string() }
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}
