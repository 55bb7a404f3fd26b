export interface Complex {
  re: number;
  im: number;
}

export const complex = (re: number, im = 0): Complex => ({ re, im });

export const add = (a: Complex, b: Complex): Complex => complex(a.re + b.re, a.im + b.im);

export const subtract = (a: Complex, b: Complex): Complex => complex(a.re - b.re, a.im - b.im);

export const scale = (a: Complex, factor: number): Complex => complex(a.re * factor, a.im * factor);

export const multiply = (a: Complex, b: Complex): Complex =>
  complex(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re);

export function divide(a: Complex, b: Complex): Complex {
  // Scaling first keeps |b|² from overflowing.
  const size = Math.max(Math.abs(b.re), Math.abs(b.im));
  const re = b.re / size;
  const im = b.im / size;
  const denominator = b.re * re + b.im * im;
  return complex((a.re * re + a.im * im) / denominator, (a.im * re - a.re * im) / denominator);
}

export function modulus({ re, im }: Complex): number {
  // Math.hypot is many times slower, so it is kept for squares that overflow or underflow.
  const square = re * re + im * im;
  return square > 1e-300 && square < Infinity ? Math.sqrt(square) : Math.hypot(re, im);
}

export const distance = (a: Complex, b: Complex): number => modulus(subtract(a, b));

export const fromPolar = (radius: number, angle: number): Complex =>
  complex(radius * Math.cos(angle), radius * Math.sin(angle));
