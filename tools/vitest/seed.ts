import fc from 'fast-check';

// A fixed seed makes every run test the same inputs. Set PROPERTY_SEED to explore others.
fc.configureGlobal({ seed: Number(process.env['PROPERTY_SEED'] ?? 1122) });
