/** Checks that try a student's function, and name the mistake if it is a known one. */
package histeq.exercise;
