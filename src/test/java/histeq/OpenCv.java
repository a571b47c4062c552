package histeq;

import histeq.image.GrayImage;
import java.util.function.BiConsumer;
import org.opencv.core.CvType;
import org.opencv.core.Mat;

/** Passes images to the real OpenCV and back. */
public final class OpenCv {
  static {
    nu.pattern.OpenCV.loadLocally();
  }

  private OpenCv() {}

  /** Calls an OpenCV function that takes a source and a destination. */
  public static GrayImage apply(GrayImage image, BiConsumer<Mat, Mat> function) {
    Mat ints = new Mat(image.rows(), image.columns(), CvType.CV_32SC1);
    for (int row = 0; row < image.rows(); row++) {
      ints.put(row, 0, image.row(row));
    }
    Mat source = new Mat();
    ints.convertTo(source, image.levels() == 256 ? CvType.CV_8UC1 : CvType.CV_16UC1);
    Mat result = new Mat();
    function.accept(source, result);
    result.convertTo(ints, CvType.CV_32SC1);
    return GrayImage.fromRows(
        image.size(), image.levels(), (row, values) -> ints.get(row, 0, values));
  }
}
