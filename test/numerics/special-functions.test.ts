import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  cylinderFunctions,
  hDerivative,
  jDerivative,
  jLogDerivative,
} from '../../src-shared/numerics/bessel.ts';
import { clausen } from '../../src-shared/numerics/clausen.ts';
import { abs, complex, complexArray, complexAt, mul, sub } from '../../src-shared/numerics/complex.ts';
import { besselIKProducts } from '../../src-shared/numerics/modified-bessel.ts';
import { sphericalBesselJ, sphericalHankel } from '../../src-shared/numerics/spherical-bessel.ts';
import tables from '../fixtures/special-functions.json';

const error = (value, [re, im]) => abs(sub(value, complex(re, im))) / Math.hypot(re, im);

test.each(tables.cylinder)('J and H of order $n at $z agree with mpmath', ({ n, z, j, h }) => {
  const values = cylinderFunctions(complex(...z), n);
  expect(error(values.j[n], j)).toBeLessThan(1e-9);
  expect(error(values.h[n], h)).toBeLessThan(1e-9);
});

test.each(tables.products)('I·K of order $n at $x agrees with mpmath', ({ n, x, value }) => {
  expect(besselIKProducts(n, x)[1] / value).toBeCloseTo(1, 9);
  expect(besselIKProducts(n + 1, x)[0] / value).toBeCloseTo(1, 9);
});

test.each(tables.spherical)('spherical j and h of order $p at $z agree with mpmath', ({ p, z, j, h }) => {
  const values = complexArray(p + 2);
  sphericalBesselJ(complex(...z), values);
  expect(error(complexAt(values, p), j)).toBeLessThan(1e-9);
  sphericalHankel(complex(...z), values);
  expect(error(complexAt(values, p), h)).toBeLessThan(1e-9);
});

test.each(tables.clausen)('Cl2($angle) agrees with mpmath', ({ angle, value }) => {
  expect(clausen(angle) / value).toBeCloseTo(1, 11);
});

test('the Wronskian J·H′ − J′·H is −2j/(πz) at any order', () => {
  const size = fc.double({ min: 0.01, max: 50, noNaN: true });
  const loss = fc.double({ min: 0, max: 0.05, noNaN: true });
  const property = fc.property(fc.nat(200), size, loss, (n, x, tilt) => {
    const z = complex(x, -x * tilt);
    const f = cylinderFunctions(z, n);
    const wronskian = sub(mul(f.j[n], hDerivative(f, n)), mul(jDerivative(f, n), f.h[n]));
    expect(error(mul(wronskian, z), [0, -2 / Math.PI])).toBeLessThan(1e-9);
  });
  fc.assert(property, { seed: 1 });
});

test.each([
  [0, 3.8317059702],
  [1, 1.8411837813],
  [2, 3.0542369282],
  [3, 4.2011889412],
])('J%i′ vanishes at its tabulated zero', (order, zero) => {
  expect(jLogDerivative(order, zero)).toBeCloseTo(0, 9);
});
