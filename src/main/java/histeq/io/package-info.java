/** Reading and writing image files, and the images that come with the kit. */
package histeq.io;
