package dev.brine.xml.testing.brine;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.MappedByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.WritableByteChannel;

/** A real file that moves so many bytes and then throws, each time it is asked for more. */
final class FailingChannel extends FileChannel {
    private interface Transfer {
        int move(ByteBuffer buffer) throws IOException;
    }

    private final FileChannel file;
    private final IOException fault;
    private long left;

    FailingChannel(FileChannel file, long bytes, IOException fault) {
        this.file = file;
        this.left = bytes;
        this.fault = fault;
    }

    private int limited(ByteBuffer buffer, Transfer transfer) throws IOException {
        if (left == 0) {
            throw fault;
        }
        int limit = buffer.limit();
        buffer.limit((int) Math.min(limit, buffer.position() + left));
        int moved = transfer.move(buffer);
        buffer.limit(limit);
        left -= Math.max(0, moved);
        return moved;
    }

    @Override
    public int read(ByteBuffer into) throws IOException {
        return limited(into, file::read);
    }

    @Override
    public int write(ByteBuffer from) throws IOException {
        return limited(from, file::write);
    }

    @Override
    public long position() throws IOException {
        return file.position();
    }

    @Override
    public long size() throws IOException {
        return file.size();
    }

    @Override
    public void force(boolean metadata) throws IOException {
        file.force(metadata);
    }

    @Override
    protected void implCloseChannel() throws IOException {
        file.close();
    }

    @Override
    public int read(ByteBuffer into, long position) {
        throw new UnsupportedOperationException();
    }

    @Override
    public long read(ByteBuffer[] into, int offset, int length) {
        throw new UnsupportedOperationException();
    }

    @Override
    public int write(ByteBuffer from, long position) {
        throw new UnsupportedOperationException();
    }

    @Override
    public long write(ByteBuffer[] from, int offset, int length) {
        throw new UnsupportedOperationException();
    }

    @Override
    public FileChannel position(long position) {
        throw new UnsupportedOperationException();
    }

    @Override
    public FileChannel truncate(long size) {
        throw new UnsupportedOperationException();
    }

    @Override
    public long transferTo(long position, long count, WritableByteChannel target) {
        throw new UnsupportedOperationException();
    }

    @Override
    public long transferFrom(ReadableByteChannel source, long position, long count) {
        throw new UnsupportedOperationException();
    }

    @Override
    public MappedByteBuffer map(MapMode mode, long position, long size) {
        throw new UnsupportedOperationException();
    }

    @Override
    public FileLock lock(long position, long size, boolean shared) {
        throw new UnsupportedOperationException();
    }

    @Override
    public FileLock tryLock(long position, long size, boolean shared) {
        throw new UnsupportedOperationException();
    }
}
