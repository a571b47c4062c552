/** Plumbing shared by the other packages. Not part of the API: it may change in any release. */
package histeq.internal;
