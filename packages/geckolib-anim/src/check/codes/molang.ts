import { defineDiagnostics } from '@modspec/core';

export const MOLANG_CODES = defineDiagnostics({
  'geckolib-anim/chained-ternary': {
    severity: 'warning',
    summary: 'A chain of ternaries loses its middle.',
    explanation:
      'GeckoLib takes what follows the last colon for the false branch, so a ? b : c ? d : e means a ? b : e.',
    fix: 'Bracket the inner one: a ? b : (c ? d : e).',
  },
  'geckolib-anim/constant-rotation': {
    severity: 'warning',
    summary: 'A rotation is an expression without variables.',
    explanation:
      'GeckoLib 4.9.2 has a cache that a race usually switches off before files are read. While it is on, such an expression is taken as radians, so the bone is wrong after some reloads only.',
    fix: 'Write the result as a number.',
  },
  'geckolib-anim/hidden-return': {
    severity: 'warning',
    summary: 'A space hides the keyword return.',
    explanation:
      'GeckoLib does not trim statements, and then deletes all spaces: after "; " the text "return v.x" reads a variable named returnv.x.',
    fix: 'Remove the space after the semicolon, or the keyword.',
  },
  'geckolib-anim/inverse-trigonometry': {
    severity: 'warning',
    summary: 'math.asin, math.acos and math.atan do not give degrees.',
    explanation:
      'GeckoLib scales their input as if it were an angle, and gives radians: math.asin(1) is 0.01745, not 90.',
    fix: 'Use math.atan2, which gives degrees.',
  },
  'geckolib-anim/misread-number': {
    severity: 'warning',
    summary: 'A number inside an expression is read as a variable.',
    explanation:
      'There GeckoLib knows only digits with an optional fraction. .25, 5., 1e3, 1.5f and 2query.anim_time are names of variables, and read 0.',
    fix: 'Write 0.25, 5, 1000, 1.5 and 2*query.anim_time.',
  },
  'geckolib-anim/negated-pi': {
    severity: 'warning',
    summary: '-math.pi is 0.',
    explanation:
      'A name after a minus is always a variable. From then on every bare math.pi reads that variable too, in the files of all mods.',
    fix: 'Write -math.pi() or -1*math.pi.',
  },
  'geckolib-anim/unbracketed-comparison': {
    severity: 'warning',
    summary: 'A comparison binds tighter than the arithmetic around it.',
    explanation:
      'In GeckoLib the comparisons, && and || all bind tightest, on one level and from the left: 1+2<4 is 1+(2<4).',
    fix: 'Bracket both sides: (1+2)<4, and (a<b)&&(c<d).',
  },
  'geckolib-anim/unknown-variable': {
    severity: 'warning',
    summary: 'An expression reads a name that nothing sets.',
    explanation:
      'Any name is valid and reads 0. It is no built-in query of this version, and the file does not assign it, but the mod may set it in code.',
    fix: 'Correct the name. If the mod sets it, ignore this code.',
  },
});
