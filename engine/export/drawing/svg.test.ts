import { expect, test } from 'vitest';
import { worksheetOf } from '../../language/testing/worksheet.ts';
import { quiverToSvg } from './svg.ts';

const svgOf = (source: string): string => quiverToSvg(worksheetOf(source));

const texts = (svg: string): string[] =>
  [...svg.matchAll(/<text.*<\/text>/g)].map(([element]) => element.replace(/<[^>]*>/g, ''));

test('the image has a path for each declared operator and a text for each name', () => {
  const svg = svgOf("A_11 : H1 -> H2\nα' : H2 -> H2\nassume A_11 A_11^+ = α'");
  expect(svg.match(/<path /g)).toHaveLength(2);
  expect(texts(svg)).toEqual(['H1', 'H2', 'A11', 'α′']);
});

test('the image refers to nothing outside itself', () => {
  const svg = svgOf('operators a, b');
  expect(svg).toMatch(/^<svg xmlns="http:\/\/www.w3.org\/2000\/svg" viewBox="[-\d. ]+"/);
  expect(svg).not.toMatch(/href|url\(|foreignObject|<style/);
});

test('a title stays text', () => {
  const svg = svgOf('title </title><script>alert(1)</script> & co\nA : U -> V');
  expect(svg).toContain(
    '<title>&lt;/title&gt;&lt;script&gt;alert(1)&lt;/script&gt; &amp; co</title>',
  );
});

test('a worksheet without spaces gives an empty image', () => {
  expect(svgOf('title Nothing')).toContain('viewBox="-16 -16 32 32"');
});
